'use client';
import { size } from '@floating-ui/react-dom';
import { forwardRef, useEffect, useMemo, useRef, type HTMLAttributes } from 'react';
import { activeElementNear } from '../../a11y/active-element.js';
import { isComposingKey } from '../../a11y/composing-key.js';
import { useIsInDisabledFieldset } from '../../a11y/disabled-fieldset.js';
import { keyOf } from '../../a11y/key-of.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useLatest } from '../../a11y/use-latest.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { classNames } from '../class-names.js';
import { Icon, type IconSource } from '../icon/icon.js';
import { withoutRepeats } from '../listbox/arrange.js';
import { Listbox } from '../listbox/listbox.js';
import { createSearch, type ListOption } from '../listbox/options.js';
import { useListbox } from '../listbox/use-listbox.js';
import { EDGE_GAP, useAnchored, type Anchor } from '../popover/use-anchored.js';
import { useLeave } from '../popover/use-leave.js';

export interface Suggestion extends ListOption {
  /** Shown before its label. Default: none. */
  icon?: IconSource;
}

export interface SuggestionListProps extends Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** The list's name. */
  label: string;
  /** The text field that has focus, and keeps it. */
  field: HTMLElement | null;
  /** What it sits beside, such as the range of the word being typed. Default: the field. */
  anchor?: Anchor | null;
  /** Everything that can be suggested. */
  options: readonly Suggestion[];
  /** What has been typed. Only options with all of its words are shown. Default: empty. */
  query?: string;
  /** Shown and spoken in place of the count, such as while options load. Default: none. */
  status?: string;
  /** Called with the `value` of the option that is chosen. */
  onChoose: (value: string) => void;
  /** Called on Escape and Tab, when the field loses focus or the user touches elsewhere, and when a query with a space finds nothing. */
  onClose: () => void;
}

const fitToWindow = /* @__PURE__ */ size({
  padding: EDGE_GAP,
  apply({ availableHeight, elements }) {
    elements.floating.style.maxHeight = `${Math.max(availableHeight, 40)}px`;
  },
});

function useAttribute(element: Element | null, name: string, value: string | undefined) {
  useClientLayoutEffect(() => {
    if (!element || value === undefined) return;
    const own = element.getAttribute(name);
    element.setAttribute(name, value);
    return () => (own === null ? element.removeAttribute(name) : element.setAttribute(name, own));
  }, [element, name, value]);
}

const renderOption = ({ icon, label }: Suggestion) => (
  <>
    {icon && <Icon icon={icon} />}
    <span className="quoin-listbox__label">{label}</span>
  </>
);

/**
 * Suggests how to finish a word in a longer text, such as a mention, for as long as it is mounted. The field keeps its
 * focus and role, and is wired to the list for you. For a field whose whole value is a choice, use `ComboboxControl`.
 */
export const SuggestionList = /* @__PURE__ */ forwardRef<HTMLDivElement, SuggestionListProps>(
  function SuggestionList(
    {
      label,
      field,
      anchor,
      options,
      query = '',
      status,
      onChoose,
      onClose,
      className,
      style,
      onMouseDown,
      ...rest
    },
    forwardedRef,
  ) {
    const find = useMemo(() => createSearch(withoutRepeats(options)), [options]);
    const found = useMemo(() => find(query), [find, query]);
    const list = useListbox({
      options: found,
      query,
      isOpen: true,
      activateFirst: true,
      status,
      onChoose: ({ value }) => onChoose(value),
    });
    const anchored = useAnchored(anchor ?? field, 'bottom-start', 6, fitToWindow);
    const latest = useLatest({ list, onClose });

    const own = useRef<HTMLDivElement>(null);
    useLeave({ isOpen: true, parts: () => [own.current, field], onLeave: () => onClose() });
    const isDisabled = useIsInDisabledFieldset(own);

    useAttribute(field, 'aria-autocomplete', 'list');
    useAttribute(field, 'aria-haspopup', 'listbox');
    useAttribute(field, 'aria-controls', list.ownerProps['aria-controls']);
    useAttribute(field, 'aria-activedescendant', list.ownerProps['aria-activedescendant']);

    // The writer has gone on to the next word.
    const hasGoneOn = found.length === 0 && !status && /\s/.test(query);
    const isOver = hasGoneOn || isDisabled;
    useEffect(() => {
      if (isOver) latest.current.onClose();
    }, [isOver, latest]);

    useClientLayoutEffect(() => {
      const page = field?.ownerDocument.defaultView;
      if (!field || !page) return;
      const isOurs = (event: Event) => !event.defaultPrevented && activeElementNear(field) === field;

      function onKeyDown(event: KeyboardEvent) {
        const { list, onClose } = latest.current;
        if (!isOurs(event) || isComposingKey(event)) return;
        if (event.key === 'Escape') event.preventDefault();
        if (event.key === 'Escape' || keyOf(event) === 'Tab') onClose();
        else if (list.active) list.handleKey(event);
      }

      // Android's keyboards send Enter with no key that can be read.
      function onBeforeInput(event: InputEvent) {
        const { active, choose } = latest.current.list;
        // A textarea calls it a line break. In rich text, that is Shift+Enter.
        const enter = field?.isContentEditable ? 'insertParagraph' : 'insertLineBreak';
        if (!isOurs(event) || event.isComposing || event.inputType !== enter || !active) return;
        event.preventDefault();
        choose(active);
      }

      const onBlur = () => latest.current.onClose();
      // On the window, to come before the handlers of the field and of everything round it.
      page.addEventListener('keydown', onKeyDown, true);
      page.addEventListener('beforeinput', onBeforeInput, true);
      field.addEventListener('blur', onBlur);
      return () => {
        page.removeEventListener('keydown', onKeyDown, true);
        page.removeEventListener('beforeinput', onBeforeInput, true);
        field.removeEventListener('blur', onBlur);
      };
    }, [field, latest]);

    return (
      <div
        role="presentation"
        {...rest}
        ref={useMergeRefs<HTMLDivElement>([anchored.ref, own, forwardedRef])}
        className={classNames(
          'quoin-ui quoin-layer quoin-raised quoin-listbox-popup quoin-suggestion-list',
          className,
        )}
        style={{ ...anchored.style, ...style }}
        onMouseDown={(event) => {
          onMouseDown?.(event);
          event.preventDefault();
        }}
      >
        {/* Checkers want a scrolling list to be a tab stop unless a combobox owns it. Tab closes it first. */}
        {found.length > 0 && (
          <Listbox state={list} aria-label={label} tabIndex={0} renderOption={renderOption} />
        )}
        {list.message && <div className="quoin-listbox__message">{list.message}</div>}
      </div>
    );
  },
);
