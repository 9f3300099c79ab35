import { render } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { TextareaControl } from '../../src/components/textarea-control/textarea-control.js';
import { describeContract } from '../support/contract.js';
import { expectFocus } from '../support/focus.js';
import { press } from '../support/keys.js';
import { listen } from '../support/screen-reader.js';

describeContract('TextareaControl', (props) => <TextareaControl label="Notes" {...props} />, 'textarea');

test('Enter starts a line, and onChange gets the text', async () => {
  const onChange = vi.fn();
  render(<TextareaControl label="Notes" onChange={onChange} />);
  await press('Tab', 'a', 'Enter', 'b');
  await expectFocus('textbox', 'Notes');
  expect(onChange).toHaveBeenLastCalledWith('a\nb');
});

test('an error is spoken when it appears', async () => {
  const { rerender } = render(<TextareaControl label="Notes" />);
  const heard = await listen();
  rerender(<TextareaControl label="Notes" error="Too long." />);
  await expect.poll(heard).toContain('polite: Notes: Too long.');
});
