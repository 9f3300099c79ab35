/** Sends an element the event that pasting this `DataTransfer` would. */
export function dispatchPaste(element, clipboardData) {
  const event = new ClipboardEvent('paste', { bubbles: true, cancelable: true });
  // Firefox's constructor ignores `clipboardData`.
  Object.defineProperty(event, 'clipboardData', { value: clipboardData });
  element.dispatchEvent(event);
}
