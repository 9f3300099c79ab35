import { screen, within } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { InnerBlocks, useBlockProps } from '../../src/editor/index.js';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus } from '../support/focus.js';
import { block, click, coreRegistry, editing, h, p, post, selectBlock } from './editing.js';
import { HOSTILE } from './paste-samples.js';

const CODE_VIEW = 'Mod+Alt+Shift+C';
const locked = (text) => block('paragraph', `<p>${text}</p>`, { lock: { move: true, remove: true } });

async function choose(menu, name) {
  await click(menu);
  await userEvent.click(within(screen.getByRole('menu')).getByText(name));
}

/** Types over a part of the focused textarea. */
function retype(part, text) {
  const area = document.activeElement;
  const at = area.value.indexOf(part);
  area.setSelectionRange(at, at + part.length);
  document.execCommand(text ? 'insertText' : 'delete', false, text);
}

const asTextarea = (markup) => markup.replaceAll('\r\n', '\n');

test('code view applies changes while it is open, as one step, and keeps every other byte', async () => {
  const original = `\ufeff${post(p('one'), '<!-- wp:acme/x   {"a": 1} /-->', p('two')).replaceAll('\n', '\r\n')}\n`;
  const editor = await editing(original);
  await choose('More tools', 'Code view');
  await expectFocus('textbox', 'Markup of the post');
  expect(document.activeElement.value).toBe(asTextarea(original));
  await editor.press('Escape');
  expect(document.activeElement.textContent).toBe('one');
  expect(editor.changes).toEqual([]);

  await editor.press(CODE_VIEW);
  retype('one', 'uno');
  await expect.poll(() => editor.markup).toBe(original.replace('one', 'uno'));
  retype('two', 'dos\ntres');
  await editor.press(CODE_VIEW);
  expect(editor.markup).toBe(original.replace('one', 'uno').replace('two', 'dos\r\ntres'));
  expect(document.activeElement.textContent).toBe('uno');
  await editor.press(CODE_VIEW);
  await click('Undo');
  expect(editor.markup).toBe(original);
  expect(screen.getByRole('textbox').value).toBe(asTextarea(original));
});

test('code view lists problems, and goes to each', async () => {
  const editor = await editing(p('one|'), 'x <!-- /wp:quote -->');
  await editor.press(CODE_VIEW);
  await expectNoViolations();
  await click('Line 5, column 3');
  await expectFocus('textbox', 'Markup of the post');
  expect(document.activeElement.selectionStart).toBe(editor.original.indexOf('<!-- /wp:quote'));
});

test('no lock is dodged through code view', async () => {
  const registry = coreRegistry();
  registry.registerBlockType('acme/fixed', {
    title: 'Fixed',
    edit: function Edit() {
      return (
        <div {...useBlockProps()}>
          <InnerBlocks templateLock="all" />
        </div>
      );
    },
    save: () => <InnerBlocks.Content />,
  });
  const editor = await editing({ registry }, locked('one|'), block('acme/fixed', post(p('two'), p('three'))));
  await editor.press(CODE_VIEW);
  for (const [part, reason] of [
    [locked('one'), 'cannot be removed'],
    ['{"lock":{"move":true,"remove":true}} ', 'lock of Paragraph'],
    [p('two'), 'cannot be removed'],
  ]) {
    retype(part, '');
    await editor.press('Escape');
    expect(screen.getByRole('group', { name: 'Code view' }).textContent).toContain(reason);
    await click('Discard them');
    expect(document.activeElement.value).toBe(editor.original);
  }
  expect(editor.changes).toEqual([]);
  retype('one', 'uno');
  retype('three', 'tres');
  await editor.press('Escape');
  expect(editor.markup).toBe(editor.original.replace('one', 'uno').replace('three', 'tres'));
});

test('code view is read-only in a read-only editor', async () => {
  await editing({ readOnly: true }, p('one'));
  await choose('More tools', 'Code view');
  expect(screen.getByRole('textbox').readOnly).toBe(true);
});

test('preview shows the themed post at each width, runs nothing and goes nowhere', async () => {
  const ran = (top.ran = vi.fn());
  const theme = { version: 3, styles: { elements: { link: { color: { text: '#006600' } } } } };
  const editor = await editing(
    { theme },
    p('one| <a href="/away" target="_top">Away</a>'),
    block('html', HOSTILE),
  );
  await editor.press('Mod+Alt+Shift+P');
  await expectFocus('group', 'Preview');
  const frame = await screen.findByTitle('The post as published');
  await expect
    .poll(() => frame.contentDocument.readyState + frame.contentDocument.links.length)
    .toBe('complete1');
  const [link] = frame.contentDocument.links;
  expect(frame.contentWindow.getComputedStyle(link).color).toBe('rgb(0, 102, 0)');
  expect(frame.contentDocument.body.innerHTML).not.toContain('ran()');
  expect(link.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }))).toBe(false);
  // Even what got past the sanitiser would not run.
  const bait = link.parentElement.appendChild(frame.contentDocument.createElement('button'));
  bait.setAttribute('onclick', 'top.ran()');
  bait.click();
  bait.after(Object.assign(frame.contentDocument.createElement('script'), { text: 'top.ran()' }));
  const inner = Object.assign(frame.contentDocument.createElement('iframe'), {
    srcdoc: '<script>top.ran()</script>',
  });
  bait.after(inner);
  await expect.poll(() => inner.contentDocument.scripts.length).toBe(1);
  await editor.press('Tab', 'Tab', 'ArrowLeft');
  expect(frame.contentWindow.innerWidth).toBe(375);
  link.focus();
  await editor.press('Escape');
  await expectFocus('textbox', 'Paragraph');
  expect(editor).toShow(p('one| <a href="/away" target="_top">Away</a>'), block('html', HOSTILE));
  expect(ran).not.toHaveBeenCalled();
  delete top.ran;
});

test('a block is edited as HTML: Escape and blur apply, and broken markup is kept', async () => {
  const editor = await editing(p('one|'), p('two'));
  await choose('Options', 'Edit as HTML');
  await expectFocus('textbox', 'HTML of Paragraph');
  await expectNoViolations();
  retype('one', '<b>uno</b>');
  await editor.press('ArrowUp', 'ArrowUp', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Mod+a');
  await expectFocus('textbox', 'HTML of Paragraph');
  await editor.press('Escape');
  expect(editor).toShow(p('<b>uno</b>|'), p('two'));
  await editor.press('Mod+z');
  expect(editor.markup).toBe(editor.original);

  await choose('Options', 'Edit as HTML');
  await expectFocus('textbox', 'HTML of Paragraph');
  retype('-->\n<p>one</p>\n<!-- /wp:paragraph -->', '{"a -->\n<p>one <i');
  await userEvent.click(screen.getByText('two'));
  expect(screen.queryByRole('textbox', { name: /HTML/ })).toBeNull();
  expect(editor.markup).toMatch(/\{"a.*one/s);
  expect(editor.registry.serialize(editor.registry.parse(editor.markup).at(-1))).toBe(p('two'));
});

test('a locked block that is edited as HTML keeps its lock, and cannot be made another', async () => {
  const editor = await editing(locked('one|'));
  await choose('Options', 'Edit as HTML');
  await expectFocus('textbox', 'HTML of Paragraph');
  retype(locked('one'), h('uno'));
  await editor.press('Escape');
  expect(document.activeElement.getAttribute('aria-invalid')).toBe('true');
  retype(h('uno'), p('uno'));
  await editor.press('Escape');
  expect(editor).toShow(locked('uno|'));
});

test('classic content is edited as HTML, and converts to blocks on request', async () => {
  const editor = await editing('<h2>One</h2>\nTwo');
  await click('Edit as HTML');
  retype('Two', 'Three');
  await click('Discard changes');
  await expectFocus('group', 'Classic content');
  await click('Convert to blocks');
  expect(editor).toShow(h('|One'), p('Two'));
  await editor.press('Mod+z');
  expect(editor.markup).toBe(editor.original);
});

test('a repair is previewed, runs no script, loses no text and is undone', async () => {
  const ran = (top.ran = vi.fn());
  const editor = await editing(block('paragraph', `<p data-x="1">one|</p><div>${HOSTILE}</div>`));
  await click('Repair block…');
  const dialog = within(screen.getByRole('dialog', { name: 'Repair Paragraph' }));
  expect(dialog.getByText(/expected/).textContent).toContain('data-x');
  expect(dialog.getByRole('group', { name: 'Now' }).textContent).toContain('data-x');
  expect(dialog.getByRole('group', { name: 'After the repair' }).textContent).not.toContain('data-x');
  await expectNoViolations();
  for (const bait of dialog.getAllByText(/^(Trap|Bait)$/)) bait.click();
  await click('Repair');
  expect(editor.markup.startsWith(p('one'))).toBe(true);
  expect(editor.markup).toContain('Bait');
  await expectFocus('textbox', 'Paragraph');
  expect(screen.queryByRole('button', { name: 'Repair block…' })).toBeNull();
  await editor.press('Mod+z');
  expect(editor.markup).toBe(editor.original);
  expect(ran).not.toHaveBeenCalled();
  delete top.ran;
});

test('an unknown block with no HTML is edited as markup', async () => {
  const editor = await editing('<!-- wp:acme/feed {"count":1} /-->');
  await selectBlock('Feed');
  await choose('Options', 'Edit as HTML');
  await expectFocus('textbox', 'HTML of Feed');
  retype('1', '2');
  await editor.press('Escape');
  await expectFocus('group', 'Feed');
  expect(editor.markup).toBe('<!-- wp:acme/feed {"count":2} /-->');
});
