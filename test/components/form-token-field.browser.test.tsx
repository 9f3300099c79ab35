import { render, screen } from '@testing-library/react';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { FormTokenField } from '../../src/components/form-token-field/form-token-field.js';
import { expectNoViolations } from '../support/axe.js';
import { cdp, needsKeyRepeat } from '../support/cdp.js';
import { describeContract } from '../support/contract.js';
import { focusedName, walk } from '../support/focus.js';
import { backKey, forwardKey, press } from '../support/keys.js';
import { dispatchPaste } from '../support/paste.js';
import { describePattern } from '../support/pattern.js';
import { listen } from '../support/screen-reader.js';
import { spoken } from '../support/spoken.js';

const tags = (props) => (
  <FormTokenField label="Tags" suggestions={['Cafés', 'Castles', 'Coast']} {...props} />
);
const field = () => screen.getByRole('combobox');

function start(props, dir = 'ltr') {
  const onSubmit = vi.fn((event) => event.preventDefault());
  const { container } = render(
    <form dir={dir} onSubmit={onSubmit}>
      {tags({ name: 'tags', ...props })}
      <button style={{ marginTop: 200 }}>Send</button>
    </form>,
  );
  field().focus();
  const form = container.firstChild;
  return { form, onSubmit, sent: () => new FormData(form).getAll('tags') };
}

function paste(text) {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  dispatchPaste(field(), clipboardData);
}

describeContract('FormTokenField', (props) => tags({ defaultValue: ['Sea'], ...props }), 'input');
describePattern('FormTokenField', 'combobox', tags({ defaultValue: ['Sea'] }));

test.for([{}, { id: 'mine' }, { hideLabelFromVision: true }])(
  'is named, described and labelled with %o',
  (props) => {
    render(tags({ help: 'What it is about', ...props }));
    expect(field()).toHaveAccessibleName('Tags');
    expect(field()).toHaveAccessibleDescription('What it is about');
    screen.getByText('Tags').click();
    expect(field()).toHaveFocus();
  },
);

test('Enter and a comma add the text, once whatever its case, and say so', async () => {
  const { sent, onSubmit } = start();
  const heard = await listen();
  await userEvent.keyboard(' night sky {Enter}');
  await expect.poll(heard).toContain('polite: night sky added');
  await userEvent.keyboard('coast,ca{Enter}Night Sky,');
  await expect.poll(heard).toContain('polite: Night Sky is already there');
  expect(sent()).toEqual(['night sky', 'Coast', 'ca']);
  expect(field()).not.toHaveAccessibleDescription(/Added/);
  await press('Tab', 'Shift+Tab');
  expect(field()).toHaveAccessibleDescription(/Added: night sky, Coast, ca\./);
  expect(onSubmit).not.toHaveBeenCalled();
  await press('Enter');
  expect(onSubmit).toHaveBeenCalledOnce();
});

test('suggestions leave out what is there, and are chosen by key or pointer', async () => {
  const { sent } = start({ defaultValue: ['Coast'] });
  await press('c');
  await expect.poll(spoken).toContain('2 results');
  await expectNoViolations();
  await userEvent.keyboard('afe{ArrowDown}{Enter}c');
  await userEvent.click(screen.getByRole('option'));
  expect([sent(), field().value, focusedName()]).toEqual([['Coast', 'Cafés', 'Castles'], '', 'Tags']);
});

test('a paste is split, and what is refused stays in the input with the reason', async () => {
  const validate = (token) => token.includes('!') && `“${token}” is too loud.`;
  const { sent, form } = start({ maxLength: 3, validate, saveTransform: (text) => text.toLowerCase() });
  await press('s');
  paste('ea\r\nHey!\tSky，sea, <b>sand</b>,salt');
  await expect.poll(sent).toEqual(['sea', 'sky', '<b>sand</b>']);
  expect(field()).toHaveValue('hey!, salt');
  expect(field()).toHaveAccessibleDescription(/“hey!” is too loud/);
  expect(form.checkValidity()).toBe(false);
  expect(form.querySelector('b')).toBeNull();
  await expect.poll(spoken).toContain('3 items added');
  await press('Backspace');
  expect(field()).toHaveValue('hey!, sal');
  await press('Enter');
  await expect.poll(spoken).toContain('You can add at most 3 items.');
});

test.for([
  ['bob, ann@x.org,', {}],
  ['bob,ann@x.org{Enter}', {}],
  ['bob ann@x.org ', { tokenizeOnSpace: true }],
  ['bob, an{ArrowDown}{Enter}', { suggestions: ['ann@x.org'] }],
])('in %s the refused text joins nothing, and can be mended', async ([keys, props]) => {
  const { sent, form } = start({ validate: (token) => !token.includes('@') && 'No address.', ...props });
  await userEvent.keyboard(keys);
  expect([sent(), form.checkValidity()]).toEqual([['ann@x.org'], false]);
  expect(field().value).toMatch(/^bob,?$/);
  expect(field()).toHaveAccessibleDescription(/No address/);
  await userEvent.keyboard('{Home}{ArrowRight>3/}@x.org{Enter}');
  expect([sent(), form.checkValidity()]).toEqual([['ann@x.org', 'bob@x.org'], true]);
});

test('suggestions that were fetched for the text are not filtered again', async () => {
  function People() {
    const [names, setNames] = useState([]);
    return tags({ suggestions: names, onInputChange: (text) => setNames(text === 'bob' ? ['Robert'] : []) });
  }
  render(<People />);
  await userEvent.type(field(), 'bob');
  expect(screen.getByRole('option')).toHaveTextContent('Robert');
});

test.for(['ltr', 'rtl'])('the arrows walk the tokens, and removal keeps focus (%s)', async (dir) => {
  const { sent } = start({ defaultValue: ['a', 'b', 'c', 'd'] }, dir);
  const [back, forward] = [backKey(dir), forwardKey(dir)];
  expect(await walk(back, 'Home', back, 'End', back, forward, back, back, 'Backspace')).toEqual([
    'Remove d (4 of 4)',
    'Remove a (1 of 4)',
    'Remove a (1 of 4)',
    'Tags',
    'Remove d (4 of 4)',
    'Tags',
    'Remove d (4 of 4)',
    'Remove c (3 of 4)',
    'Remove b (2 of 3)',
  ]);
  await expect.poll(spoken).toContain('c removed');
  expect(await walk('Delete', 'Enter', back, 'Backspace')).toEqual([
    'Remove d (2 of 2)',
    'Tags',
    'Remove a (1 of 1)',
    'Tags',
  ]);
  expect(sent()).toEqual([]);
});

test('Backspace removes the last token, but not while it is held down', async () => {
  needsKeyRepeat();
  const { sent } = start({ defaultValue: ['a', 'b'] });
  await userEvent.keyboard('x{Backspace>4/}');
  expect(sent()).toEqual(['a', 'b']);
  await press('Backspace');
  expect([sent(), focusedName()]).toEqual([['a'], 'Tags']);
});

test('a letter on a token goes to the input, and so does focus after a click removes one', async () => {
  const { sent } = start({ defaultValue: ['a', 'b'] });
  await press('ArrowLeft', 'x');
  expect(field()).toHaveValue('x');
  await userEvent.click(screen.getByRole('button', { name: /Remove a/ }));
  expect([sent(), focusedName()]).toEqual([['b'], 'Tags']);
});

test('an IME keeps its commas and its Enter until the composition ends', async () => {
  const { sent } = start();
  await cdp().send('Input.imeSetComposition', { text: 'うみ、そら', selectionStart: 5, selectionEnd: 5 });
  for (const init of [{ isComposing: true }, { keyCode: 229 }]) {
    field().dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, ...init }));
  }
  await expect.poll(() => field().value).toBe('うみ、そら');
  expect(sent()).toEqual([]);
  await cdp().send('Input.insertText', { text: '海、空' });
  await expect.poll(() => [sent(), field().value]).toEqual([['海'], '空']);
});

test('a form requires a token, asks for text that is left over, and resets', async () => {
  const { form, sent } = start({ required: true });
  expect(form.checkValidity()).toBe(false);
  await userEvent.keyboard('sea,');
  expect(form.checkValidity()).toBe(true);
  await userEvent.keyboard('sky{Tab}');
  expect(field().validationMessage).toMatch(/Press Enter/);
  form.reset();
  await expect.poll(() => [sent(), field().value]).toEqual([[], '']);
});

test('a space and leaving can end a token', async () => {
  const { sent } = start({ tokenizeOnSpace: true, tokenizeOnBlur: true });
  await userEvent.keyboard('sea sky{Tab}');
  expect([sent(), focusedName()]).toEqual([['sea', 'sky'], 'Send']);
});

test.for([{ disabled: true }, { readOnly: true }])('with %o nothing changes', async (props) => {
  const onChange = vi.fn();
  const { sent } = start({ defaultValue: ['a'], onChange, ...props });
  await press('Backspace');
  paste('b,c');
  expect(onChange).not.toHaveBeenCalled();
  expect(screen.queryByRole('button', { name: /Remove/ })).toBeNull();
  expect(sent()).toEqual(props.disabled ? [] : ['a']);
});

test('object tokens show and say their status and title, submit their value, and come back as they were', async () => {
  const [onChange, onMouseEnter] = [vi.fn(), vi.fn()];
  const wrong = { value: 'bob', status: 'error', title: 'No such user', id: 7, onMouseEnter };
  render(
    <form>
      <FormTokenField label="To" name="to" help="" defaultValue={[wrong, 'ann']} onChange={onChange} />
    </form>,
  );
  const input = screen.getByRole('combobox', { description: 'Added: bob (not valid: No such user), ann.' });
  await userEvent.hover(screen.getByTitle('No such user'));
  expect(onMouseEnter).toHaveBeenCalledOnce();
  expect(screen.getByTitle('No such user')).toHaveAttribute('data-status', 'error');
  input.focus();
  await userEvent.keyboard('BOB,cy,');
  expect(onChange).toHaveBeenCalledExactlyOnceWith([wrong, 'ann', 'cy']);
  expect(new FormData(input.form).getAll('to')).toEqual(['bob', 'ann', 'cy']);
  await userEvent.click(screen.getByRole('button', { name: 'Remove ann (2 of 3)' }));
  expect(onChange.mock.lastCall[0][0]).toBe(wrong);
  await expectNoViolations();
});

test("messages are the owner's words, and Tab adds the active suggestion", async () => {
  const messages = { added: 'Tag added.', removed: 'Tag removed.', remove: 'Remove tag' };
  render(<FormTokenField label="Tags" suggestions={['News']} messages={messages} />);
  await press('Tab', 'n', 'ArrowDown', 'Tab');
  await expect.poll(spoken).toContain('Tag added.');
  await userEvent.click(screen.getByRole('button', { name: 'Remove tag: News' }));
  await expect.poll(spoken).toContain('Tag removed.');
});
