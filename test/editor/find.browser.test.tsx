import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { createMemoryStorage } from '../../src/storage/index.js';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus } from '../support/focus.js';
import { spoken } from '../support/spoken.js';
import { click, editing, image, p } from './editing.js';

const painted = (name) => [...(CSS.highlights.get(name) ?? [])].map(String);

test('find paints and announces its matches, and Escape goes to the current one', async () => {
  const editor = await editing(p('|A c<b>at</b><br>and a Cat'), image({ alt: 'A cat', caption: 'cats' }));
  await editor.press('Mod+Shift+F');
  await expectFocus('textbox', 'Find');
  await editor.type('cat');
  await expect.poll(() => painted('quoin-match')).toEqual(['cat', 'Cat', 'cat']);
  await editor.press('Enter');
  expect(painted('quoin-current-match')).toEqual(['Cat']);
  await expect.poll(spoken).toContain('Match 2 of 4. Paragraph:');
  await editor.press('Enter');
  await expect.poll(spoken).toContain('Match 3 of 4. Alt text: A cat');
  expect(document.querySelector('[data-found]').dataset.type).toBe('core/image');
  await expectNoViolations();

  await click('Whole word');
  screen.getByText('3 of 3');
  await click('Match case');
  await click('Next match');
  screen.getByText('1 of 2');
  await editor.press('Escape');
  expect(editor.selection).toEqual({ field: 0, start: 2, end: 5 });
  expect(painted('quoin-match')).toEqual([]);
  expect(editor.changes).toEqual([]);
});

test('replace moves on past its own text, and replace all is one undo step', async () => {
  const editor = await editing(p('«cat» cat'), image({ alt: 'cat', caption: 'cat' }));
  await editor.press('Mod+Shift+F');
  screen.getByText('1 of 4');
  await click('Replace with', 'textbox');
  await editor.type('cats');
  await editor.press('Enter', 'Enter');
  expect(editor).toShow(p('cats cats'), image({ alt: 'cat', caption: 'cat' }));
  await editor.press('Mod+a');
  await editor.type('<i>');
  await click('Replace all');
  const text = '&lt;i&gt;';
  expect(editor).toShow(p(`${text}s ${text}s`), image({ alt: text, caption: text }));
  await expectFocus('button', 'Replace all');
  await editor.press('Mod+z');
  expect(editor).toShow(p('cats cats'), image({ alt: 'cat', caption: 'cat' }));
  await screen.findByText(/^\d of 4$/);
});

test('a read-only editor finds, and does not replace', async () => {
  const editor = await editing({ readOnly: true }, p('cat'));
  await click('More tools');
  await click(/^Find/, 'menuitem');
  await expectFocus('textbox', 'Find');
  await editor.type('cat');
  screen.getByText('1 of 1');
  expect(screen.queryByRole('button', { name: 'Replace' })).toBeNull();
});

test('the title is found and painted, and is replaced in the same undo step as the blocks', async () => {
  const storage = createMemoryStorage({ posts: [{ id: 1, title: 'A cat, a cat', content: p('cat') }] });
  const editor = await editing({ storage, postId: 1, defaultValue: undefined });
  const title = await screen.findByDisplayValue('A cat, a cat');
  await click('Title', 'textbox');
  title.setSelectionRange(9, 12);
  await editor.press('Mod+Shift+F');
  await screen.findByText('2 of 3');
  await expect.poll(() => painted('quoin-match')).toEqual(['cat', 'cat', 'cat']);
  await expect.poll(spoken).toContain('Match 2 of 3. Title: A cat, a cat');
  await expectNoViolations();
  await editor.press('Shift+Enter', 'Escape');
  expect([document.activeElement, title.selectionStart, title.selectionEnd]).toEqual([title, 2, 5]);

  await editor.press('Mod+Shift+F');
  await click('Replace with', 'textbox');
  await editor.type('dog{Enter}');
  expect(title).toHaveValue('A dog, a cat');
  await click('Replace all');
  expect([title.value, editor.markup]).toEqual(['A dog, a dog', p('dog')]);
  await editor.press('Mod+z');
  expect([title.value, editor.markup]).toEqual(['A dog, a cat', p('cat')]);
  await screen.findByText(/^\d of 2$/);
});
