// What users' own tests do, with user-event and no layout. docs/testing.md promises it.
import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect, test } from 'vitest';
import { createRegistry } from '../../src/blocks/index.js';
import { Editor } from '../../src/editor/index.js';
import { registerCoreBlocks } from '../../src/library/index.js';

const registry = createRegistry();
registerCoreBlocks(registry);

const post = (...texts) =>
  texts.map((text) => `<!-- wp:paragraph -->\n<p>${text}</p>\n<!-- /wp:paragraph -->`).join('\n\n');

function open(markup) {
  const onChange = (next) => (markup = next);
  render(<Editor label="Post" registry={registry} defaultValue={markup} onChange={onChange} />);
  return { saved: () => markup, fields: screen.getAllByRole('textbox', { name: /paragraph/i }) };
}

test('a click puts the caret at the end, the first time and later', async () => {
  const { saved, fields } = open(post('A <strong>b</strong> c', 'B'));
  for (const [index, text] of [
    [0, '1'],
    [1, '2'],
    [0, '3'],
    [0, '4'],
  ])
    await userEvent.type(fields[index], text);
  await expect.poll(saved).toBe(post('A <strong>b</strong> c134', 'B2'));
});

test.for([
  ['One{Enter}Twoo{Backspace}', ['One', 'Two']],
  ['One{Enter}T{Backspace}{Backspace}s', ['Ones']],
  ['One{Enter}Two{ArrowLeft}{ArrowLeft}{Delete}o', ['One', 'Too']],
  ['a b{Control>}b{/Control}cd', ['a b<strong>cd</strong>']],
  ['One{Shift>}{Enter}{/Shift}Two', ['One<br>Two']],
])('typing %s', async ([keys, texts]) => {
  const { saved, fields } = open('');
  await userEvent.type(fields[0], keys);
  await expect.poll(saved).toBe(post(...texts));
});

test('text is cleared, selected, formatted and undone', async () => {
  const { saved, fields } = open(post('Old'));
  await userEvent.clear(fields[0]);
  await userEvent.type(fields[0], 'New');
  await userEvent.tripleClick(fields[0]);
  await userEvent.click(await screen.findByRole('button', { name: 'Bold' }));
  await expect.poll(saved).toBe(post('<strong>New</strong>'));
  await userEvent.click(screen.getByRole('button', { name: 'Undo' }));
  await expect.poll(saved).toBe(post('New'));
});
