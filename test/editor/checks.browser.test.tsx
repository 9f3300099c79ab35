import { render, screen, within } from '@testing-library/react';
import { expect, test } from 'vitest';
import { defaultRules } from '../../src/checks/index.js';
import { ChecksPanel } from '../../src/editor/checks/checks-panel.js';
import { BlockCanvas, EditorProvider } from '../../src/editor/index.js';
import { createMemoryStorage } from '../../src/storage/index.js';
import { expectNoViolations } from '../support/axe.js';
import { spoken } from '../support/spoken.js';
import { click, coreRegistry, editing, h, image, p, press } from './editing.js';

const OPEN = 'Control+Alt+Shift+A';
const link = (text) => `<a href="/tides">${text}</a>`;
const panel = () => screen.getByRole('group', { name: 'Accessibility checks' });
const issue = (name) => within(panel()).getByRole('button', { name });
const count = () => screen.getByRole('button', { name: /^Accessibility checks/ }).dataset.count;
const focusIsOn = (find) => expect.poll(() => document.activeElement === find()).toBe(true);

test('by keyboard, each issue is fixed in one undo step, and focus goes on to the next', async () => {
  const editor = await editing(p('|One'), image(), h('Tides', 4));
  await expect.poll(count).toBe('2');
  await editor.press(OPEN);
  expect(panel()).toHaveFocus();
  await expectNoViolations(panel());

  await editor.press('Tab', 'Tab', 'Tab', 'Enter', 'Escape');
  expect(issue('Add alt text')).toHaveFocus();
  await editor.press('Enter', 'Enter');
  expect(screen.getByRole('textbox', { name: 'What does the image show?' })).toBeInvalid();
  await editor.type('A boat{Enter}');
  await focusIsOn(() => issue(/^Heading skips a level/));
  await expect.poll(spoken).toContain('Fixed: Image has no alt text. 1 issue left.');

  await editor.press('Tab', 'Enter');
  expect(editor).toShow(p('One'), image({ alt: 'A boat' }), h('Tides'));
  expect(panel()).toHaveFocus();
  expect(panel()).toHaveTextContent('All clear');
  await expectNoViolations(panel());

  await editor.press('Control+Z');
  expect(editor).toShow(p('One'), image({ alt: 'A boat' }), h('Tides', 4));
  await expect.poll(count).toBe('1');
  await editor.press(OPEN);
  expect(editor.selection).toEqual({ field: 0, start: 0, end: 0 });
  expect(screen.getByRole('group', { name: 'Block settings' })).toBeVisible();
});

test('an issue leads to the words at fault, and a block to its issue', async () => {
  const editor = await editing(image(), p(`See ${link('here')} now`));
  await click(/^Accessibility checks/);
  await click(/^Link text is vague/);
  await expect.poll(() => editor.selection).toEqual({ field: 0, start: 4, end: 8 });
  await click(/^Image has no alt text/);
  await focusIsOn(() => screen.getByRole('group', { name: /^Image/ }));

  await click('Settings');
  expect(screen.queryByRole('group', { name: 'Accessibility checks' })).toBeNull();
  await click('Review: Image has no alt text');
  await focusIsOn(() => issue(/^Image has no alt text/));
  expect(editor.changes).toEqual([]);
});

test('a heading that is being written is let be until it is left, and nothing is said aloud', async () => {
  const seen = [];
  const spy = {
    id: 'spy',
    checkPost: (subjects) => void seen.push(subjects.at(-1).block.attributes.content),
  };
  const editor = await editing({ checks: [...defaultRules, spy] }, p('One'), h('A|'));
  await editor.press('Backspace');
  await expect.poll(() => seen.at(-1)).toBe('');
  expect(count()).toBeUndefined();
  await editor.press('ArrowUp');
  await expect.poll(count).toBe('1');
  expect(spoken()).not.toMatch(/issue|empty/i);

  await editor.press(OPEN, 'Tab', 'Tab', 'Tab', 'Enter');
  expect(editor).toShow(p('One'));
  expect(panel()).toHaveFocus();
});

test('a fix keeps what was typed a moment before', async () => {
  const editor = await editing(h('Tide|', 4));
  await editor.press(OPEN, 'Escape');
  await editor.type('s');
  issue('Change to level 2').click();
  expect(editor).toShow(h('Tides'));
});

test('a rule that throws is named, a read-only editor offers no fix, and a long list comes in pages', async () => {
  const broken = { id: 'broken', checkBlock: () => null.length };
  await editing({ checks: [broken, ...defaultRules], readOnly: true }, p(link('here').repeat(52)));
  await expect.poll(count).toBe('52');
  await click(/^Accessibility checks/);
  expect(panel()).toHaveTextContent('The check “broken” could not finish.');
  expect(panel()).not.toHaveTextContent('Rewrite text');
  await click('Show later issues (2 more)');
  expect(panel().querySelectorAll('li')).toHaveLength(2);
  expect(panel().querySelector('li button')).toHaveFocus();
});

test('the host can switch the checks off', async () => {
  const editor = await editing({ checks: false }, h('|Tides', 4));
  await editor.press(OPEN);
  expect(screen.queryByLabelText(/^Accessibility checks|^Review/)).toBeNull();
});

test('a composed editor can have the panel', async () => {
  render(
    <EditorProvider label="Comment" registry={coreRegistry()} defaultValue={h('Tides', 4)}>
      <BlockCanvas />
      <ChecksPanel />
    </EditorProvider>,
  );
  await expect.poll(() => panel().textContent).toContain('1 issue');
  await click(/^Heading skips a level/);
  await focusIsOn(() => screen.getByText('Tides', { selector: 'h4' }));
  await press(OPEN);
  expect(panel()).toHaveFocus();
});

test('a fault in a reusable block is found, and what cannot be checked is never "All clear"', async () => {
  const storage = createMemoryStorage({ blocks: [{ id: 1, title: 'Boat', content: image() }] });
  const editor = await editing({ storage }, '<!-- wp:block {"ref":1} /-->', '<!-- wp:acme/form /-->');
  await expect.poll(count).toBe('1');
  await click(/^Accessibility checks/);
  expect(panel()).toHaveTextContent('1 issue, 1 not checked');
  await expectNoViolations(panel());
  await click(/^Image has no alt text/);
  await focusIsOn(() => screen.getByRole('group', { name: 'Reusable block: Boat' }));
  await editor.press('Backspace');
  await expect.poll(() => panel().textContent).toContain('No issues found, 1 not checked');
  expect(panel()).not.toHaveTextContent('All clear');
});
