import type { KeyboardEvent } from 'react';
import { isComposingKey } from './composing-key.js';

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

/** The element that a key was pressed in, even inside a web component. */
export const targetOf = ({ nativeEvent }: KeyboardEvent) => nativeEvent.composedPath()[0] as Element;

/** Whether a key is for the field that it was pressed in: it types, or moves the caret or the value. */
export function isFieldKey(event: KeyboardEvent): boolean {
  const [element, { key }] = [targetOf(event), event];
  if (!isField(element)) return false;
  if (isComposingKey(event.nativeEvent)) return true;
  if (key === 'Enter') return element.localName !== 'input';
  if (key === 'ArrowUp' || key === 'ArrowDown') {
    const oneLine = element.localName === 'input' && oneLineTypes.test((element as HTMLInputElement).type);
    return !oneLine || element.hasAttribute('list') || event.shiftKey || event.metaKey;
  }
  return !/^(Tab|Escape|F\d+)$/.test(key);
}
