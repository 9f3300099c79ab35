// For `auditPage`, which comes to a page that is already running, and must leave nothing behind.
import { focused } from './dom.js';
import { recordEarlierListeners, stopRecordingListeners, type ListListeners } from './listeners.js';

/** Gives the way to leave. `letGo` ends whatever the rules hold. */
export function arriveLate(list: ListListeners, letGo: () => void): () => void {
  const [element, left, top] = [focused(), scrollX, scrollY];
  recordEarlierListeners(list);
  return () => {
    letGo();
    stopRecordingListeners();
    for (const name of Object.getOwnPropertyNames(window))
      if (name.startsWith('__quoin')) Reflect.deleteProperty(window, name);
    if (window === window.top) element?.focus({ preventScroll: true });
    scrollTo({ left, top, behavior: 'instant' });
  };
}
