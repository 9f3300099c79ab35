import type { EditorController, FocusRequest } from '../controller.js';

const departures = new WeakSet<FocusRequest>();

/** Takes focus to the selection in the canvas. The list view keeps it against any other request to go there. */
export function leaveForCanvas(editor: EditorController): void {
  const focusRequest: FocusRequest = { target: 'selection' };
  departures.add(focusRequest);
  editor.setUi({ focusRequest });
}

export const isDeparture = (request: FocusRequest) => departures.has(request);

/** The panel of each editor that has it open. */
export const overviews = new WeakMap<EditorController, HTMLElement | null>();
