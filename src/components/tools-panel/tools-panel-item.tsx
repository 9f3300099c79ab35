'use client';

import { forwardRef, useContext, useRef, useState, type HTMLAttributes } from 'react';
import { useFocusReturn } from '../../a11y/focus-return.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useLatest } from '../../a11y/use-latest.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { classNames } from '../class-names.js';
import { wrapMixedText } from '../wrap-text.js';
import { ToolsContext, type ResetAllFilter } from './tools-context.js';

export interface ToolsPanelItemProps extends Omit<HTMLAttributes<HTMLDivElement>, 'onSelect'> {
  /** Its name in the panel's menu. */
  label: string;
  /** Whether its control is set, or a function that says so. An item with a value is always shown. */
  hasValue: boolean | (() => boolean);
  /** Whether it is always shown, so that the menu only resets it. Default: `false`. */
  isShownByDefault?: boolean;
  /** Whether an optional item starts shown though it has no value. Default: `false`. */
  defaultShown?: boolean;
  /** Called when the menu adds it. */
  onSelect?: () => void;
  /** Called when the menu resets it, or hides it while it has a value. Clear the value here. */
  onDeselect?: () => void;
  /** Called when the menu shows it. */
  onShow?: () => void;
  /** Called when the menu hides it, with a value or without. */
  onHide?: () => void;
  /** Handed to the panel's `resetAll`, with those of the other items. */
  resetAllFilter?: ResetAllFilter;
  /** Keeps it out of a panel that has another `panelId`. Default: it joins any panel. */
  panelId?: string | null;
}

/** One control of a `ToolsPanel`, at any depth inside it. Its children are mounted only while it is shown. */
export const ToolsPanelItem = /* @__PURE__ */ forwardRef<HTMLDivElement, ToolsPanelItemProps>(
  function ToolsPanelItem(
    {
      label,
      hasValue: isSet,
      isShownByDefault = false,
      defaultShown = false,
      onSelect,
      onDeselect,
      onShow,
      onHide,
      resetAllFilter,
      panelId,
      className,
      children,
      ...rest
    },
    forwardedRef,
  ) {
    const panel = useContext(ToolsContext);
    const ref = useRef<HTMLDivElement>(null);
    const hasValue = Boolean(typeof isSet === 'function' ? isSet() : isSet);
    const isOurs = !panelId || !panel?.panelId || panelId === panel.panelId;

    // An item that has had a value stays when that is emptied, or it would vanish from under the caret.
    const [isAdded, setAdded] = useState(defaultShown || hasValue);
    const [seen, setSeen] = useState({ hasValue, panelId: panel?.panelId });
    if (seen.hasValue !== hasValue || seen.panelId !== panel?.panelId) {
      setSeen({ hasValue, panelId: panel?.panelId });
      setAdded(hasValue || (seen.panelId === panel?.panelId ? isAdded : defaultShown));
    }
    const isShown = isOurs && (!panel || isShownByDefault || hasValue || isAdded);

    const actions = useLatest({
      show() {
        setAdded(true);
        onSelect?.();
        onShow?.();
      },
      deselect() {
        setAdded(false);
        if (hasValue) onDeselect?.();
        if (!isShownByDefault) onHide?.();
      },
      close: () => setAdded(false),
      onDeselect,
      resetAllFilter,
    });
    const register = isOurs ? panel?.register : undefined;
    useClientLayoutEffect(() => {
      const element = ref.current;
      if (element)
        return register?.({ label, isOptional: !isShownByDefault, isShown, hasValue, element, actions });
    }, [register, label, isShownByDefault, isShown, hasValue, actions]);

    return (
      <div
        // A new element, so that focus is handed on from one that is hidden.
        key={String(isShown)}
        {...rest}
        ref={useMergeRefs<HTMLDivElement>([ref, useFocusReturn(panel?.focusMenu), forwardedRef])}
        className={classNames('quoin-tools-panel__item', className)}
        hidden={rest.hidden || !(isShown || (isOurs && panel?.hasPlaceholders))}
      >
        {isShown && wrapMixedText(children)}
      </div>
    );
  },
);
