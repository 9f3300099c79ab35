'use client';

import { useRef, type ChangeEvent } from 'react';
import { useFieldValue } from './use-field-value.js';
import { useKeptCaret } from './use-kept-caret.js';

type TextElement = HTMLInputElement | HTMLTextAreaElement;

interface TextProps {
  value?: string;
  defaultValue?: string;
  onChange?: (value: string) => void;
}

/** Puts an element's text and selection back, once the reset that is under way has wiped them. */
function outlastReset(element: TextElement | null) {
  if (!element) return;
  const { value, selectionStart, selectionEnd } = element;
  queueMicrotask(() => {
    element.value = value;
    if (selectionStart !== null) element.setSelectionRange(selectionStart, selectionEnd);
  });
}

/** Gives the ref and the props for an input or a textarea whose text is its value. */
export function useTextValue<Element extends TextElement>(props: TextProps) {
  const { value, defaultValue, onChange } = props;
  const ref = useRef<Element>(null);
  // A form library starts with `value={undefined}`, and goes back to it on a reset.
  const isControlled = 'value' in props;
  const onKeep = isControlled ? undefined : () => outlastReset(ref.current);
  const [text, setText] = useFieldValue(ref, { value, defaultValue, onChange, onKeep }, '');
  const noteCaret = useKeptCaret(ref, value);
  const textProps = {
    // Uncontrolled text is left to the DOM, where form libraries write it through the ref.
    ...(isControlled ? { value: text } : { defaultValue }),
    onChange(event: ChangeEvent<Element>) {
      noteCaret();
      setText(event.target.value);
    },
  };
  return [ref, textProps] as const;
}
