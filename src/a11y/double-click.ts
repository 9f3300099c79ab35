import { hasFocusWithin } from './active-element.js';

const TYPES = ['mousedown', 'mouseup', 'click'] as const;

/**
 * For a layer that has just opened, perhaps on the first click of a double click. The second would land on its opener,
 * its backdrop or one of its buttons, so it is dropped. Returns a function that ends this, as any fresh press does.
 */
export function dropRestOfDoubleClick(page: Document): () => void {
  const view = page.defaultView;
  let isDropping = false;

  function drop(event: MouseEvent) {
    if (event.type === 'mousedown') {
      const target = event.composedPath()[0] as Element;
      // In the field that has kept focus, it selects a word.
      if (event.detail < 2 || (target.matches(':read-write') && hasFocusWithin(target))) return stop();
      isDropping = true;
    }
    if (!isDropping || event.detail < 2) return;
    event.preventDefault();
    event.stopPropagation();
  }

  function stop() {
    for (const type of TYPES) view?.removeEventListener(type, drop, true);
  }

  for (const type of TYPES) view?.addEventListener(type, drop, true);
  return stop;
}
