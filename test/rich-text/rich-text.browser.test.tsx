import { render, screen } from '@testing-library/react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { registerFormatType, RichText, unregisterFormatType } from '../../src/rich-text/index.js';
import { textLength } from '../../src/rich-text/parse.js';
import { unsafeMarkup } from '../html/markup.js';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus } from '../support/focus.js';
import { press } from '../support/keys.js';
import { spoken } from '../support/spoken.js';
import { paste, renderField } from './editing.js';

const selectedText = () => getSelection().toString();

/** A field with its last three characters selected. */
async function withSelection(html = 'one two', props = {}) {
  const field = renderField(html, props);
  field.ref.current.focus();
  await press('End', 'Shift+ArrowLeft', 'Shift+ArrowLeft', 'Shift+ArrowLeft');
  return field;
}

test('every tagName is a named textbox that passes axe', async () => {
  const tagNames = ['div', 'p', 'h1', 'h6', 'span', 'pre', 'cite', 'figcaption', 'li', 'a', 'summary'];
  render(tagNames.map((tag) => <RichText key={tag} tagName={tag} label={tag} placeholder="Write" />));
  for (const tag of tagNames) expect(screen.getByRole('textbox', { name: tag }).localName).toBe(tag);
  await expectNoViolations();
});

test('a placeholder is no name, and shows only while the field is empty', async () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  render(<RichText placeholder="Write" />);
  expect(error).toHaveBeenCalledWith(expect.stringContaining('RichText has no name'));
  // Firefox leaves `attr()` unresolved in a computed style.
  const shown = (field = screen.getByRole('textbox')) =>
    getComputedStyle(field, '::before').content.replace(/attr\((.+?)\)/, (_, name) =>
      field.getAttribute(name),
    );
  expect(shown()).toContain('Write');
  screen.getByRole('textbox').focus();
  await press('a');
  expect(shown()).toBe('none');
  await press('Backspace');
  expect(shown()).toContain('Write');
});

test('moving fires no change, and a letter typed and deleted at each place gives the same bytes', async () => {
  const html =
    "a&shy;<B>b</B><!--c--><a id=d></a>&#8217;\n<a href='/'><i>e</i></a><br/>\n<img alt=''>&nbsp;<x-y>f</x-y>";
  const field = renderField(html);
  field.ref.current.focus();
  await press('End', 'Mod+Home');
  expect(field.onChange).not.toHaveBeenCalled();
  const visited = new Set();
  for (let step = 0; step < 14; step++) {
    // An arrow selects an image on its way past.
    if (!getSelection().isCollapsed) await press('ArrowRight');
    await press('z');
    visited.add(field.onChange.mock.lastCall[1].selectionBefore.start);
    expect(field.onChange.mock.lastCall[0].replace('z', '')).toBe(html);
    await press('Backspace');
    await field.expectValue(html);
    await press('ArrowRight');
  }
  expect(Math.max(...visited)).toBe(textLength(html));
});

test('typed spaces and line breaks are there when published', async () => {
  const field = renderField('');
  field.ref.current.focus();
  await press('a', ' ', ' ', ' ', 'b', 'Shift+Enter', ' ', 'c', 'Enter', 'd');
  await field.expectValue('a&nbsp;&nbsp; b<br>&nbsp;c<br>d');
  expect(field.onSubmit).not.toHaveBeenCalled();
});

test('a pre keeps spaces and newlines as they are', async () => {
  const field = renderField('a  b', { tagName: 'pre' });
  field.ref.current.focus();
  await press('End', 'Enter', ' ', ' ', 'c');
  await field.expectValue('a  b\n  c');
});

test.each([
  ['Mod+b', 'strong', 'Bold'],
  ['Mod+i', 'em', 'Italic'],
  ['Mod+e', 'code', 'Inline code'],
  ['Mod+Shift+X', 's', 'Strikethrough'],
  ['Mod+,', 'sub', 'Subscript'],
  ['Mod+.', 'sup', 'Superscript'],
])('%s toggles <%s> and says so', async (keys, tag, title) => {
  const field = await withSelection();
  await press(keys);
  await field.expectValue(`one <${tag}>two</${tag}>`);
  await expect.poll(spoken).toContain(`${title} on`);
  await press(keys);
  await field.expectValue('one two');
  await expect.poll(spoken).toContain(`${title} off`);
});

test('shortcuts work on a Cyrillic layout', async () => {
  const field = await withSelection();
  const mod = navigator.platform.startsWith('Mac') ? 'metaKey' : 'ctrlKey';
  const hit = (key, code) =>
    field.ref.current.dispatchEvent(
      new KeyboardEvent('keydown', { key, code, [mod]: true, bubbles: true, cancelable: true }),
    );
  hit('и', 'KeyB');
  await field.expectValue('one <strong>two</strong>');
  hit('я', 'KeyZ');
  await field.expectValue('one two');
});

test('a format at a caret holds for what is typed next', async () => {
  const field = renderField('');
  field.ref.current.focus();
  await press('a', 'Mod+b', 'b', 'c', 'Mod+b', 'd');
  await field.expectValue('a<strong>bc</strong>d');
});

test('a format that is not allowed has no key or button, and stays in the value', async () => {
  const field = await withSelection('<b>one</b> two', { allowedFormats: ['core/italic'] });
  await press('Mod+b', 'Mod+u', 'Mod+k', 'Mod+i');
  await field.expectValue('<b>one</b> <em>two</em>');
  expect(screen.getByRole('toolbar').querySelectorAll('button')).toHaveLength(1);
});

test('Alt+F10 reaches the toolbar, and Escape returns to the same range', async () => {
  const field = await withSelection();
  await press('Alt+F10');
  await expectFocus('button', 'Bold');
  await press('Enter');
  await field.expectValue('one <strong>two</strong>');
  expect(screen.getByRole('button', { name: 'Bold', pressed: true })).toBe(document.activeElement);
  await expectNoViolations();
  await press('Escape');
  await expectFocus('textbox', 'Note');
  expect(selectedText()).toBe('two');

  await press('Tab', 'Enter', 'Shift+Tab');
  await expectFocus('textbox', 'Note');
  expect(selectedText()).toBe('two');
  await press('Tab', 'Tab');
  await expectFocus('button', 'Send');
  expect(screen.queryByRole('toolbar')).toBeNull();
});

test('a click on the page leaves the field, and a toolbar that goes gives focus back', async () => {
  const field = await withSelection();
  await commands.mouse({ x: 5, y: 5 }, 'down');
  await commands.mouse({ x: 5, y: 5 }, 'up');
  await expect.poll(() => screen.queryByRole('toolbar')).toBeNull();
  expect(document.activeElement).toBe(document.body);
  field.ref.current.focus();
  await press('Alt+F10');
  await expectFocus('button', 'Bold');
  field.setProps({ allowedFormats: [] });
  await expectFocus('textbox', 'Note');
});

test('a click on a button, or a registered format from the menu, leaves the caret in the text', async () => {
  registerFormatType('my/key', { title: 'Key term', tagName: 'span', className: 'key' });
  onTestFinished(() => unregisterFormatType('my/key'));
  const field = await withSelection();
  await userEvent.click(screen.getByRole('button', { name: 'Italic' }));
  await expectFocus('textbox', 'Note');
  await userEvent.click(screen.getByRole('button', { name: 'More formats' }));
  await userEvent.click(await screen.findByRole('menuitemcheckbox', { name: 'Key term' }));
  await field.expectValue('one <span class="key"><em>two</em></span>');
  await expectFocus('textbox', 'Note');
  expect(selectedText()).toBe('two');
});

test('the link form adds a link, refuses an unsafe one and never submits the form around it', async () => {
  const field = await withSelection();
  await press('Mod+k');
  await expectFocus('textbox', 'Address');
  await userEvent.keyboard('javascript:a{Enter}');
  await expect.poll(spoken).toContain('not allowed');
  await expectNoViolations();
  await press('Escape');
  await expectFocus('textbox', 'Note');
  expect(selectedText()).toBe('two');
  expect(field.onChange).not.toHaveBeenCalled();

  await press('Mod+k');
  await expectFocus('textbox', 'Address');
  await userEvent.keyboard('example.com{Enter}');
  await expectFocus('textbox', 'Note');
  await press('End', 's');
  await field.expectValue('one <a href="https://example.com">two</a>s');
  expect(field.onSubmit).not.toHaveBeenCalled();
});

test('the link form edits only the address, removes a link, and inserts one at a caret', async () => {
  const field = await withSelection("<A title='href=x' HREF=/a>one two</A>");
  await press('Mod+k');
  await expectFocus('textbox', 'Address');
  await press('End', 'b', 'Enter');
  await field.expectValue('<A title=\'href=x\' HREF="/ab">one two</A>');
  await press('Mod+k', 'Tab', 'Tab', 'Tab', 'Enter');
  await field.expectValue('one two');
  await expectFocus('textbox', 'Note');
  await press('End', 'Mod+k', '#', 'a', 'Tab', 'b', 'Enter');
  await field.expectValue('one two<a href="#a">b</a>');
  await press('Mod+Shift+K');
  await field.expectValue('one twob');
});

test('undo and redo restore the bytes and the selection', async () => {
  vi.spyOn(Date, 'now').mockReturnValue(Date.now());
  const field = await withSelection('one t&#119;o');
  await press('Mod+b', 'a', 'b', 'Mod+z');
  await field.expectValue('one <strong>t&#119;o</strong>');
  await press('Mod+z', 'Mod+z');
  await field.expectValue('one t&#119;o');
  expect(selectedText()).toBe('two');
  await press('Mod+Shift+Z', 'Mod+Shift+Z');
  await field.expectValue('one <strong>ab</strong>');
});

test.each([
  [
    {
      html: '<p class=x onclick=a()>a <b id=y>b</b></p>\n<p><a href="javascript:a()">c</a><script>d</script></p>',
    },
    'one a <strong>b</strong><br>c',
  ],
  [
    { html: '<b style="font-weight:normal"><span style="font-style:italic">a</span> b</b>' },
    'one <em>a</em> b',
  ],
  [{ plain: '<b>a\nb' }, 'one &lt;b&gt;a<br>b'],
  [{ plain: 'https://example.com/?a&b' }, 'one <a href="https://example.com/?a&amp;b">two</a>'],
])('pasting %j gives %s', async (formats, html) => {
  const field = await withSelection();
  paste(field.ref.current, formats);
  await field.expectValue(html);
});

test('cutting and pasting moves formatted text', async () => {
  const field = await withSelection('one <em>two</em>');
  await press('Mod+x', 'Home', 'Mod+v');
  await field.expectValue('<em>two</em>one ');
});

test('unsafe markup stays in the value and never runs, at rest or in use', async () => {
  const ran = vi.fn();
  vi.stubGlobal('ran', ran);
  onTestFinished(() => vi.unstubAllGlobals());
  const onChange = vi.fn();
  render(
    unsafeMarkup.map((html) => (
      <RichText key={html} label="Note" defaultValue={`a${html}`} onChange={onChange} />
    )),
  );
  const risky = () =>
    document.querySelector('.quoin-rich-text :is(script, iframe, style, form, [onerror], [id], [href])');
  expect(risky()).toBeNull();
  for (const [index, element] of screen.getAllByRole('textbox').entries()) {
    element.focus();
    await press('z');
    expect(onChange.mock.lastCall[0]).toBe(`za${unsafeMarkup[index]}`);
  }
  expect(risky()).toBeNull();
  expect(ran).not.toHaveBeenCalled();
});

test('read-only takes focus but no edit, and can be switched while in use', async () => {
  const field = await withSelection();
  await press('Shift');
  field.setProps({ readOnly: true });
  await press('a', 'Mod+b');
  await expectFocus('textbox', 'Note');
  expect([field.ref.current.textContent, screen.queryByRole('toolbar')]).toEqual(['one two', null]);
  expect(field.onChange).not.toHaveBeenCalled();
  field.setProps({ readOnly: false });
  await press('a');
  await field.expectValue('one a');
});
