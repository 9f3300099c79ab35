import { render } from '@testing-library/react';
import { createRef, StrictMode, useState } from 'react';
import { expect, vi } from 'vitest';
import { RichTextField } from '../../src/rich-text/field.js';
import { RichText } from '../../src/rich-text/index.js';
import { dispatchPaste } from '../support/paste.js';

/** Renders a controlled field inside a form. With `handleRef` among the props, it is the bare field. */
export function renderField(initial, props = {}, options = {}) {
  const onChange = vi.fn();
  const onSubmit = vi.fn((event) => event.preventDefault());
  const ref = createRef();
  const Field = props.handleRef ? RichTextField : RichText;
  function Owner(more) {
    const [value, setValue] = useState(initial);
    const change = (...parts) => (setValue(parts[0]), onChange(...parts));
    return (
      <form onSubmit={onSubmit} style={{ padding: 80 }}>
        <Field label="Note" ref={ref} value={value} onChange={change} {...props} {...more} />
        <button style={{ padding: 8 }}>Send</button>
      </form>
    );
  }
  const { rerender } = render(<Owner />, { wrapper: StrictMode, ...options });
  const value = () => onChange.mock.lastCall?.[0] ?? initial;
  return {
    ref,
    onChange,
    onSubmit,
    setProps: (more) => rerender(<Owner {...more} />),
    expectValue: (html) => expect.poll(value, { timeout: 3000 }).toBe(html),
  };
}

/** A bare field, focused at a range. */
export function editing(initial, start, end = start, props = {}) {
  const handleRef = createRef();
  const field = renderField(initial, { handleRef, ...props });
  handleRef.current.focus({ start, end });
  return { ...field, handle: handleRef.current };
}

export function paste(element, formats) {
  const clipboardData = new DataTransfer();
  for (const [type, data] of Object.entries(formats)) clipboardData.setData(`text/${type}`, data);
  dispatchPaste(element, clipboardData);
}

/** Sends `beforeinput` with no key, as Android does. Returns whether it was prevented. */
export const input = (element, inputType, init = {}) =>
  !element.dispatchEvent(
    new InputEvent('beforeinput', { inputType, bubbles: true, cancelable: true, ...init }),
  );
