import { render, screen } from '@testing-library/react';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { SuggestionList } from '../../src/index.js';
import { describeContract } from '../support/contract.js';
import { expectFocus } from '../support/focus.js';
import { press } from '../support/keys.js';

const options = [
  { value: 'a', label: 'Archive' },
  { value: 'b', label: 'Bindery', disabled: true },
  { value: 'c', label: 'Composing room' },
];

function Example({ onChoose = () => {}, ...props }) {
  const [field, setField] = useState(null);
  const [isOpen, setOpen] = useState(true);
  return (
    <>
      <textarea aria-label="Note" ref={setField} />
      {isOpen && (
        <SuggestionList
          label="Teams"
          {...{ field, options, onChoose }}
          onClose={() => setOpen(false)}
          {...props}
        />
      )}
      <button style={{ padding: 8 }}>Send</button>
    </>
  );
}

describeContract('SuggestionList', (props) => <Example {...props} />, '.quoin-suggestion-list');

test('arrows pass a disabled option, Enter chooses, and Tab closes the list on its way out', async () => {
  const onChoose = vi.fn();
  render(<Example onChoose={onChoose} />);
  const field = screen.getByRole('textbox');
  field.focus();
  await press('ArrowDown', 'Enter');
  expect(onChoose.mock.calls).toEqual([['c']]);
  expect(field).toHaveValue('');
  await expectFocus('textbox', 'Note');
  await press('Tab');
  await expectFocus('button', 'Send');
  expect(field.getAttributeNames()).toEqual(['aria-label']);
});
