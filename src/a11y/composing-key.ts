/** Whether a key belongs to an IME. Safari ends the composition first, and marks its Enter only by the key code. */
export const isComposingKey = (event: KeyboardEvent) => event.isComposing || event.keyCode === 229;
