import type { EditorController, InterfaceState } from './controller.js';

/** Whether the panels lie above and below the canvas, where there is room for only one. */
export const isStacked = (body: Element) => getComputedStyle(body).flexDirection === 'column';

/**
 * Has an open panel `close` once another takes its place, or the overview opens in a narrow editor. Returns a function
 * that stops it.
 */
export function shareRoom(
  editor: EditorController,
  body: Element,
  isTaken: (ui: InterfaceState) => boolean,
  close: () => void,
): () => void {
  const isCrowded = () => editor.ui.get().isListViewOpen && isStacked(body);
  if (isCrowded()) editor.setUi({ isListViewOpen: false });
  let hadListView = editor.ui.get().isListViewOpen;
  return editor.ui.subscribe(() => {
    const ui = editor.ui.get();
    const opensListView = ui.isListViewOpen && !hadListView;
    hadListView = ui.isListViewOpen;
    if (isTaken(ui) || (opensListView && isCrowded())) close();
  });
}
