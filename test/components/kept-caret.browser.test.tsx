import { render } from '@testing-library/react';
import { useState } from 'react';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { SearchControl, TextareaControl, TextControl } from '../../src/index.js';

const inFours = (text) => text.replace(/\D/g, '').replace(/(.{4})(?=.)/g, '$1 ');

test.each([
  ['capitalises', TextControl, (text) => text.toUpperCase(), 'ONE TWO', 3, 'ab', 'ONEAB TWO'],
  ['refuses digits', TextareaControl, (text) => text.replace(/\d/g, ''), 'one two', 3, 'a1b', 'oneab two'],
  ['regroups', SearchControl, inFours, '1111 2222', 3, '789', '1117 8912 222'],
])('the caret stays when an owner %s', async (_name, Field, answer, start, caret, keys, result) => {
  function Owner() {
    const [value, setValue] = useState(start);
    return <Field label="Text" value={value} onChange={(next) => setValue(answer(next))} />;
  }
  const field = render(<Owner />).getByLabelText('Text');
  field.focus();
  field.setSelectionRange(caret, caret);
  await userEvent.keyboard(keys);
  expect(field.value).toBe(result);
});
