const buttonTypes = /^(button|checkbox|color|file|image|reset|submit)$/;
const oneLineTypes = /^(email|password|search|tel|text|url)$/;

/** Whether `element` is a field that has uses of its own for arrows and letters. */
export function isField(element: Element): boolean {
  if (element.localName === 'input') return !buttonTypes.test((element as HTMLInputElement).type);
  return (
    element.matches('textarea, select, [role=slider], [role=spinbutton]') ||
    element.closest('[contenteditable]')?.matches(':not([contenteditable=false])') === true
  );
}

/** Whether a key pressed in `element` is for the field itself: it types, or moves the caret or the value. */
export function isFieldKey(element: Element, key: string): boolean {
  if (!isField(element)) return false;
  if (key === 'ArrowUp' || key === 'ArrowDown') {
    const oneLine = element.localName === 'input' && oneLineTypes.test((element as HTMLInputElement).type);
    return !oneLine || element.hasAttribute('list');
  }
  return key.length === 1 || /^(Arrow|Home|End|Page|Backspace|Delete)/.test(key);
}
