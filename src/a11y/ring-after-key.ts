/**
 * Options for `focus()` that show the focus ring if a key is being answered. After a click, Safari shows none on what a
 * script focuses, whatever keys have been pressed since, until Tab is.
 */
export function ringAfterKey(options?: FocusOptions): FocusOptions | undefined {
  const { type = '', detail, isTrusted } = (globalThis.event ?? {}) as Partial<UIEvent>;
  // Enter or Space on a button makes a click with no count.
  const isKey = type.startsWith('key') || (type === 'click' && detail === 0 && isTrusted);
  return isKey ? { ...options, focusVisible: true } : options;
}
