'use client';
import { GripVertical } from 'lucide-react';
import {
  forwardRef,
  useId,
  useMemo,
  useRef,
  type ForwardedRef,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
  type SyntheticEvent,
} from 'react';
import { isFocusLost } from '../../a11y/active-element.js';
import { useIsInDisabledFieldset } from '../../a11y/disabled-fieldset.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { sprintf } from '../../i18n/sprintf.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { useNameCheck, type NameProps } from '../accessible-name.js';
import { linkControl } from '../base-control/field-ids.js';
import { FieldNotes } from '../base-control/field-notes.js';
import { useFieldValue } from '../base-control/use-field-value.js';
import { useRegisterCheck } from '../base-control/use-register-check.js';
import { useValidity } from '../base-control/use-validity.js';
import { checkIds } from '../check-ids.js';
import { classNames, flag } from '../class-names.js';
import { rowAround } from '../tree-grid/rows.js';
import { useChange } from '../use-change.js';
import { wrapMixedText } from '../wrap-text.js';
import { handleOf, useSorting } from './use-sorting.js';

export interface SortableListItem {
  id: string | number;
  /** Its name, for its handle and for announcements. */
  label: string;
  /** What it shows, where there is no `renderItem`. Default: its label. */
  content?: ReactNode;
}

interface SortableListOptions<Item> extends Omit<
  HTMLAttributes<HTMLOListElement>,
  'children' | 'defaultValue' | 'onChange'
> {
  /** The list's name. Required, unless `aria-label` or `aria-labelledby` gives it. */
  label?: string;
  /** The items in order, if the owner keeps them. */
  value?: readonly Item[];
  /** The items at first, and after the form is reset. Default: none. */
  defaultValue?: readonly Item[];
  /** Called with the items in their new order, when one is dropped. */
  onChange?: (items: Item[]) => void;
  /** What an item shows beside its handle, which may hold controls. Default: its `content` or `label`. */
  renderItem?: (item: Item, index: number) => ReactNode;
  /** The name under which a form submits each item's id, in order. */
  name?: string;
  /** The id of the form that it belongs to. Default: the form round it. */
  form?: string;
  /** Blocks its form while it has no items. Default: false. */
  required?: boolean;
  /** A note under the list, which describes it. */
  help?: ReactNode;
  /** What is wrong with the items or their order. It is shown under the list, and spoken. */
  error?: ReactNode;
  /** Turns off moving. Default: false. */
  disabled?: boolean;
}

export type SortableListProps<Item extends SortableListItem = SortableListItem> = SortableListOptions<Item> &
  NameProps;

const NONE: readonly never[] = [];

function List<Item extends SortableListItem>(
  {
    label,
    value,
    defaultValue,
    onChange,
    renderItem,
    name,
    form,
    required,
    help,
    error: givenError,
    disabled,
    className,
    style,
    hidden,
    dir,
    lang,
    ...rest
  }: SortableListOptions<Item>,
  forwardedRef: ForwardedRef<HTMLOListElement>,
) {
  const { __ } = useI18n();
  const ref = useRef<HTMLOListElement>(null);
  const field = useRef<HTMLInputElement>(null);
  const id = useId();
  const hintId = `${id}-hint`;
  useRegisterCheck(onChange);
  useNameCheck('SortableList', ref);
  const isDisabled = useIsInDisabledFieldset(ref) || Boolean(disabled);
  const [items, setItems] = useFieldValue<readonly Item[]>(
    field,
    { value, defaultValue, onChange: (next) => onChange?.([...next]) },
    NONE,
  );
  const order = useMemo(() => JSON.stringify([...checkIds('SortableList', items)]), [items]);
  const { moving, handlers } = useSorting(ref, items, order, isDisabled, (from, to) => {
    const next = [...items];
    next.splice(to, 0, ...next.splice(from, 1));
    setItems(next);
  });

  // An element loses focus when it is moved in the DOM, and an item may remove itself.
  const focused = useRef<{ element: HTMLElement; index: number }>(undefined);
  useChange(order, () => {
    const [list, old] = [ref.current, focused.current];
    if (!list || !old) return;
    const heir = handleOf(list.children[Math.min(old.index, items.length - 1)]) ?? list;
    const element = old.element.isConnected ? old.element : heir;
    if (isFocusLost(list.ownerDocument)) element.focus({ preventScroll: true });
    const item = rowAround(list, element);
    if (Number(item?.dataset.index) !== old.index) item?.scrollIntoView?.({ block: 'nearest' });
    focused.current = { element, index: Number(item?.dataset.index ?? 0) };
  });

  const listeners: Record<string, (event: never) => void> = {};
  for (const [type, handle] of Object.entries(handlers)) {
    const own = rest[type as keyof typeof handlers] as ((event: SyntheticEvent) => void) | undefined;
    listeners[type] = (event) => {
      // As in a field, `onBlur` is for leaving the whole list.
      const { currentTarget, relatedTarget } = event as FocusEvent;
      if (type !== 'onBlur' || !(currentTarget as Node).contains(relatedTarget as Node | null)) own?.(event);
      if (type === 'onBlur') focused.current = undefined;
      handle(event);
    };
  }
  const liftedLabel = moving && items[moving.index]?.label;
  const validity = useValidity({
    isMissing: required && items.length === 0,
    form,
    disabled: isDisabled,
    focus: () => ref.current?.focus(),
  });
  const error = givenError || validity.error;

  return (
    <div
      {...{ hidden, dir, lang, style }}
      className={classNames('quoin-ui quoin-sortable-list', className)}
      data-moving={moving?.way}
      data-invalid={flag(error)}
      data-disabled={flag(isDisabled)}
    >
      {/* eslint-disable-next-line jsx-a11y/no-redundant-roles -- Safari takes a list's role away with its markers. */}
      <ol
        role="list"
        aria-label={label}
        // It passes focus on to its first handle, and keeps it when its last item goes.
        tabIndex={-1}
        {...rest}
        {...listeners}
        ref={useMergeRefs([ref, forwardedRef])}
        aria-describedby={linkControl(id, help, error, rest['aria-describedby'])['aria-describedby']}
        className="quoin-focusable quoin-sortable-list__items"
        onFocus={(event) => {
          rest.onFocus?.(event);
          const { target, currentTarget } = event;
          if (target === currentTarget && target.matches(':focus-visible'))
            return handleOf(currentTarget)?.focus();
          const item = rowAround(currentTarget, target);
          focused.current = item && { element: target, index: Number(item.dataset.index) };
        }}
      >
        {items.map((item, index) => {
          const isLifted = moving?.index === index;
          const isTarget = liftedLabel !== undefined && !isLifted;
          return (
            <li
              key={`${typeof item.id} ${item.id}`}
              className="quoin-sortable-list__item"
              data-index={index}
              data-active={flag(isLifted)}
            >
              <button
                type="button"
                aria-label={
                  isTarget
                    ? // translators: 1: An item's name. 2: The name of the item whose place it would take.
                      sprintf(
                        __('Move here: put %1$s in the place of %2$s', 'quoin'),
                        liftedLabel,
                        item.label,
                      )
                    : // translators: %s is the name of an item in a list.
                      sprintf(__('Move %s', 'quoin'), item.label)
                }
                aria-pressed={isTarget ? undefined : isLifted}
                aria-describedby={isTarget ? undefined : hintId}
                aria-disabled={isDisabled || undefined}
                className="quoin-focusable quoin-sortable-list__handle"
              >
                <GripVertical aria-hidden size={16} className="quoin-sortable-list__grip" />
              </button>
              <div className="quoin-sortable-list__content">
                {wrapMixedText(renderItem ? renderItem(item, index) : (item.content ?? item.label))}
              </div>
              {isTarget && moving?.way === 'press' && (
                <span aria-hidden className="quoin-sortable-list__target">
                  <span className="quoin-sortable-list__hint">{__('Move here', 'quoin')}</span>
                </span>
              )}
              {name && <input type="hidden" value={item.id} {...{ name, form, disabled }} />}
            </li>
          );
        })}
      </ol>
      <FieldNotes {...{ id, help, error }} getName={() => ref.current?.ariaLabel} />
      {validity.standIn}
      <span id={hintId} hidden>
        {__(
          'Press to pick it up, move it with the arrows, and press again to drop it. Escape cancels.',
          'quoin',
        )}
      </span>
      <input ref={field} type="hidden" form={form} />
    </div>
  );
}

/**
 * A list that its user puts in order: by dragging a handle, by pressing a handle and then the new place, or with the
 * keys. Each move is announced, and Escape cancels it. The ref and other props go to the `<ol>`, and `className` and
 * `style` to the frame round it and its notes.
 */
export const SortableList = /* @__PURE__ */ forwardRef(List) as <Item extends SortableListItem>(
  props: SortableListProps<Item> & RefAttributes<HTMLOListElement>,
) => ReactElement;
