'use client';
import { useEffect, type RefObject } from 'react';
import { activeElementNear, isFocusLost } from '../../a11y/active-element.js';
import { findTabbable } from '../../a11y/focus-order.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useEditor, useStore } from '../context.js';
import { awaited } from '../on-demand.js';
import { focusSelection, reveal } from './focus-selection.js';

/**
 * Carries out requests for focus, and brings focus back when the element that had it is removed. It is rendered
 * after the rest of the editor, so that whatever a request is for has mounted by the time its effect runs.
 */
export function FocusKeeper({ root }: { root: RefObject<HTMLElement | null> }) {
  const editor = useEditor();
  const request = useStore(editor.ui, ({ focusRequest }) => focusRequest);
  const isAwaiting = useStore(awaited, (count) => count > 0);

  useClientLayoutEffect(() => {
    if (!request || request !== editor.ui.get().focusRequest) return;
    const { target, onlyFrom } = request;
    if (target !== 'selection' && target !== 'none' && awaited.get() > 0) return;
    editor.setUi({ focusRequest: undefined });
    const { view, state } = editor;
    if (onlyFrom?.isConnected && activeElementNear(onlyFrom) !== onlyFrom) return;
    if (target === 'selection') focusSelection(editor);
    else if (target === 'toolbar') view.toolbar?.focus(ringAfterKey({ preventScroll: true }));
    else if (target === 'inspector') view.inspector?.focus(ringAfterKey());
    else if (target === 'list-view') (view.listView && findTabbable(view.listView)[0])?.focus(ringAfterKey());
    else reveal(view.elementOf(state.selection?.start.clientId ?? ''));
  }, [editor, request, isAwaiting]);

  useEffect(() => {
    const element = root.current;
    if (!element) return;
    let focused: Element | null = null;

    function rescue() {
      if (!element || !focused || focused.isConnected) return;
      focused = null;
      if (!isFocusLost(element.ownerDocument)) return;
      const standIn = element.querySelector<HTMLElement>('.quoin-absent-post');
      if (standIn) standIn.focus(ringAfterKey());
      else focusSelection(editor);
    }
    const onFocusIn = ({ target }: FocusEvent) => (focused = target as Element);
    // Chromium also sends this for an element that is being removed, which shows only afterwards.
    const onFocusOut = ({ target }: FocusEvent) =>
      queueMicrotask(() => {
        if (focused === target && focused?.isConnected && activeElementNear(focused) !== focused)
          focused = null;
      });
    // A toolbar or a popover has the first try, as it knows a nearer place.
    const removals = new MutationObserver(() => queueMicrotask(rescue));
    removals.observe(element, { childList: true, subtree: true });
    element.addEventListener('focusin', onFocusIn);
    element.addEventListener('focusout', onFocusOut);
    return () => {
      removals.disconnect();
      element.removeEventListener('focusin', onFocusIn);
      element.removeEventListener('focusout', onFocusOut);
    };
  }, [editor, root]);

  return null;
}
