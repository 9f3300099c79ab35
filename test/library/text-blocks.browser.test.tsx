import { screen } from '@testing-library/react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { block, click, editing, p, post, selectBlock, selectText } from '../editor/editing.js';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus } from '../support/focus.js';

const code = (html) => block('code', `<pre class="wp-block-code"><code>${html}</code></pre>`);
const pre = (name, html) => block(name, `<pre class="wp-block-${name}">${html}</pre>`);
const pullquote = (html) =>
  block('pullquote', `<figure class="wp-block-pullquote"><blockquote>${html}</blockquote></figure>`);
const details = (summary, ...inner) =>
  block(
    'details',
    `<details class="wp-block-details"><summary>${summary}</summary>${post(...inner)}</details>`,
  );
const spacer = (height) =>
  block('spacer', `<div style="height:${height}" aria-hidden="true" class="wp-block-spacer"></div>`, {
    height,
  });
const field = (name) => screen.getByRole('textbox', { name });
const blocksOf = (editor) => editor.registry.parse(editor.markup);

test('``` makes code, which takes keys and pastes as they are, and is left by Enter', async () => {
  const editor = await editing(p('```|'));
  await editor.press('Enter');
  await expectFocus('textbox', 'Code');
  await editor.type('*a*  <{Enter}');
  await editor.paste('# b[0]\r\n\tc');
  const typed = '*a*  &lt;\n# b&#91;0]\n\tc';
  expect(editor.markup).toBe(code(typed));
  await editor.press('Enter', 'Enter', 'Enter');
  await expectFocus('textbox', 'Paragraph');
  expect(editor.markup).toBe(post(code(typed), p('')));
  await editor.press('Mod+z');
  await expectFocus('textbox', 'Code');
  expect(editor.markup).toBe(code(`${typed}\n\n`));
});

test('a bracket typed into saved code is escaped, and the caret stays', async () => {
  const editor = await editing(code('a|z'));
  await editor.type('[[0]');
  expect(editor.markup).toBe(code('a&#91;0]z'));
});

test('verse keeps a first empty line, and an empty block gives way to a paragraph', async () => {
  const editor = await editing(pre('preformatted', ''), pre('verse', '|a'));
  await editor.press('Enter', 'Mod+Enter');
  await expectFocus('textbox', 'Paragraph');
  await userEvent.click(field('Preformatted'));
  await editor.press('Backspace');
  expect(editor).toShow(p('|'), pre('verse', '<br>a'), p(''));
});

test('the arrows go through a pullquote, its citation, a more link and a page break', async () => {
  const editor = await editing(
    p('a|'),
    pullquote('<p>b</p>'),
    block('more', '<!--more-->'),
    block('nextpage', '<!--nextpage-->'),
  );
  await editor.press('ArrowDown');
  await expectFocus('textbox', 'Pullquote');
  await editor.press('ArrowDown');
  await editor.type('c{ArrowDown}On --> & on{ArrowDown}');
  await expectFocus('group', 'Page break');
  expect(blocksOf(editor).slice(1, 3)).toMatchObject([
    { attributes: { citation: 'c' } },
    { attributes: { customText: 'On –> & on' }, isValid: true },
  ]);
  await expectNoViolations();
});

test('details stay open under Space and Enter, fold by their button, and are left by Enter', async () => {
  const editor = await editing(details('Why'));
  await selectText(field('Summary'), 3);
  await editor.type(' so{Enter}a{Enter}{Enter}b');
  expect(blocksOf(editor)).toMatchObject([
    { attributes: { summary: 'Why so' }, innerBlocks: [{ attributes: { content: 'a' } }] },
    { attributes: { content: 'b' } },
  ]);
  await editor.press('ArrowUp', 'ArrowUp');
  await expectFocus('textbox', 'Summary');
  await expectNoViolations();
  const { markup } = editor;
  await editor.press('Shift+Tab', 'Enter', 'ArrowDown', 'ArrowDown');
  expect(document.activeElement.textContent).toBe('b');
  expect(editor.markup).toBe(markup);
  await selectText(field('Summary'), 0);
  await click('Open by default', 'switch');
  expect(editor.markup).toContain(' open>');
});

test('a spacer is resized by its handle, and one that is added to a row has a width', async () => {
  const row = block('group', `<div class="wp-block-group">${post(p('a'), p(''))}</div>`, {
    layout: { type: 'flex' },
  });
  const editor = await editing(spacer('40px'), row);
  await selectBlock('Spacer');
  await editor.press('Tab');
  await expectFocus('separator', 'Spacer height');
  await editor.press('ArrowDown');
  expect(parseInt(blocksOf(editor)[0].attributes.height)).toBeGreaterThan(40);
  await expectNoViolations();
  await editor.press('Mod+z');
  expect(editor.markup).toBe(editor.original);

  await selectText(screen.getAllByRole('textbox', { name: 'Paragraph' })[1], 0);
  await editor.type('/spacer');
  await screen.findByRole('option', { name: /Spacer/ });
  await editor.press('Enter');
  await expect.poll(() => document.activeElement).toBe(screen.getAllByRole('group', { name: 'Spacer' })[1]);
  expect(blocksOf(editor)[1].innerBlocks[1].attributes).toMatchObject({ width: '72px', height: '0px' });
  await editor.press('Tab');
  await expectFocus('separator', 'Spacer width');
});

test('HTML and shortcodes are plain text with the post’s undo, and the preview runs nothing', async () => {
  const heard = vi.fn();
  addEventListener('message', heard);
  onTestFinished(() => removeEventListener('message', heard));
  const html = `<b>x</b><img alt="" src="data:," onerror="parent.postMessage('ran', '*')">`;
  const editor = await editing(block('shortcode', '[a]'), block('html', html));
  await selectText(field('Shortcode'), 2);
  await editor.type(' b="&"{ArrowDown}');
  await expectFocus('textbox', 'Custom HTML');
  await editor.press('Home');
  await editor.paste('<i>&amp;\n');
  expect(editor.markup).toBe(post(block('shortcode', '[a b="&"]'), block('html', `<i>&amp;\n${html}`)));
  await expectNoViolations();
  await editor.press('Mod+z');
  expect(field('Custom HTML').textContent).toBe(html);

  const loaded = new Promise((resolve) =>
    document.addEventListener('load', resolve, { capture: true, once: true }),
  );
  await editor.press('Shift+Tab', 'Enter');
  await expectFocus('button', 'Preview HTML');
  await loaded;
  await editor.press('Shift');
  const frame = screen.getByTitle('Preview of the HTML');
  expect([frame.getAttribute('sandbox'), frame.contentDocument]).toEqual(['', null]);
  expect(frame.srcdoc).toContain('<b>x</b>');
  expect(heard.mock.calls.filter(([{ data }]) => data === 'ran')).toEqual([]);
});

test('classic content is edited where it stands, and no other byte changes', async () => {
  const classic = (loose, paragraph, cell) =>
    `${loose}\n<script>a()</script>\n<DIV class='x'><p id=a>${paragraph}</p></DIV><table><tr><td>${cell}</table>`;
  const editor = await editing(classic('o', 'two<!--c-->', '&#51;'));
  await selectText(field('Classic content, part 1'), 1);
  expect(editor.changes).toEqual([]);
  await editor.type('{Backspace}a{Enter}b{ArrowDown}{End}{Enter}c{ArrowDown}{End}d');
  await expectFocus('textbox', 'Classic content, part 5');
  expect(editor.markup).toBe(classic('a\n\nb', 'two<!--c--></p>\n<p>c', '&#51;d'));
  await expectNoViolations();
  await editor.type('{ArrowUp}{Home}{Backspace}');
  await expectFocus('textbox', 'Classic content, part 3');
  expect(editor.markup).toBe(classic('a\n\nb', 'two<!--c-->c', '&#51;d'));
  await editor.press('Mod+z');
  await expectFocus('textbox', 'Classic content, part 4');
});

test('in a read-only editor there is nothing to type in, drag or convert', async () => {
  await editing({ readOnly: true }, code('a'), spacer('40px'), block('html', 'b'), '<p>c</p>');
  await userEvent.click(screen.getByRole('group', { name: 'Spacer' }));
  expect(document.querySelector('[contenteditable=true], .quoin-resizable-box__handle')).toBeNull();
  expect(screen.queryByRole('button', { name: 'Convert to blocks' })).toBeNull();
});

test('a read-only quote does not ask for a citation', async () => {
  await editing(
    { readOnly: true },
    block('quote', `<blockquote class="wp-block-quote">${p('a')}</blockquote>`),
  );
  screen.getByRole('group', { name: 'Quote' }).focus();
  await expectFocus('group', 'Quote');
  expect(screen.queryByRole('textbox', { name: 'Citation' })).toBeNull();
});
