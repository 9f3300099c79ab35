import type { EditorController } from '../controller.js';
import { focusElement } from './focus-selection.js';
import { stopAfter } from './stops.js';

/** Goes to the end of the title. Says whether there is one. */
export function goToTitle({ titleField: { current: field } }: EditorController): boolean {
  if (!field) return false;
  focusElement(field);
  field.setSelectionRange(field.value.length, field.value.length);
  return true;
}

/** Goes from the title to the start of the post. */
export function goToFirstBlock({ view, state }: EditorController): void {
  const stop = view.content && stopAfter(view, view.content, 1);
  if (!stop) return view.content?.focus();
  const field = view.fieldAt(stop)?.handle;
  if (!field || state.isReadOnly) focusElement(stop);
  field?.focus({ start: 0 });
}
