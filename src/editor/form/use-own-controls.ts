'use client';
import { useEffect, type RefObject } from 'react';

const CONTROLS = ':is(input, select, textarea, button, fieldset, output):not([form])';

/** Where the controls are those of the editor or its blocks. The host's `actions` and children stand elsewhere. */
const PARTS =
  '.quoin-canvas, .quoin-editor__body, .quoin-inspector, .quoin-find, .quoin-toolbar-dock, .quoin-layer, dialog';

/**
 * Takes the editor's controls out of the host's form, so that none submits it, blocks it, adds to its data or is reset
 * with it. It is done in the DOM, as a block's `edit` may render any control.
 */
export function useOwnControls(ref: RefObject<HTMLElement | null>): void {
  // Not a layout effect, as an editor in a portal may be put in its form by one.
  useEffect(() => {
    const root = ref.current;
    const form = root?.closest('form');
    if (!root || !form) return;
    function release(added: Element) {
      for (const control of [added, ...added.querySelectorAll(CONTROLS)]) {
        const isHosts = control.matches(CONTROLS) && control.closest('form') === form;
        if (isHosts && root?.contains(control.closest(PARTS))) control.setAttribute('form', '');
      }
    }
    release(root);
    const additions = new MutationObserver((records) => {
      for (const { addedNodes } of records)
        for (const node of addedNodes) if (node.nodeType === node.ELEMENT_NODE) release(node as Element);
    });
    additions.observe(root, { childList: true, subtree: true });
    return () => additions.disconnect();
  }, [ref]);
}
