// @vitest-environment node
import { expect, test } from 'vitest';
import { renderWithWidth } from '../../src/library/button/width.js';
import { block, button, buttons, edit, group, p, read, registry } from './markup.js';

const { createBlock, serialize, getBlockContent } = registry;

test('new blocks are saved as WordPress saves them', () => {
  const link = createBlock('core/button', { text: 'Go', url: '/a' });
  expect(serialize(createBlock('core/group', {}, [createBlock('core/buttons', {}, [link])]))).toBe(
    group(buttons(button('Go', 'href="/a"'))),
  );
});

test("a button's look is on its link", () => {
  const style = { border: { radius: '2px' }, typography: { textAlign: 'left', writingMode: 'vertical-rl' } };
  expect(getBlockContent(createBlock('core/button', { text: 'Go', textColor: 'red', style })).trim()).toBe(
    '<div class="wp-block-button" style="writing-mode:vertical-rl">' +
      '<a class="wp-block-button__link has-red-color has-text-color has-text-align-left wp-element-button" style="border-radius:2px">Go</a></div>',
  );
});

test('a button element has no link', () => {
  expect(getBlockContent(createBlock('core/button', { text: 'Go', tagName: 'button', url: '/a' }))).toContain(
    '<button type="button" class="wp-block-button__link wp-element-button">Go</button>',
  );
});

test('a group changes its element round the same blocks', () => {
  expect(edit(group(p('a')), { tagName: 'aside' })).toBe(
    block('group', `<aside class="wp-block-group">${p('a')}</aside>`, { tagName: 'aside' }),
  );
});

test('an older group keeps its inner container until it is given a setting that is newer', () => {
  const old = group(`<div class="wp-block-group__inner-container">${p('a')}</div>`);
  expect(serialize([read(old)])).toBe(old);
  expect(edit(old, { align: 'wide' })).toContain('alignwide"><div class="wp-block-group__inner-container">');
  expect(edit(old, { layout: { type: 'flex' } })).toBe(
    block('group', `<div class="wp-block-group">${p('a')}</div>`, { layout: { type: 'flex' } }),
  );
});

test('an older button that stands alone stays centred in the current form', () => {
  const old = '<div class="wp-block-button aligncenter"><a class="wp-block-button__link">a</a></div>';
  expect(
    edit(block('button', old, { align: 'center' }), { text: 'b', style: { dimensions: { width: '9em' } } }),
  ).toContain(
    '<div class="wp-block-button aligncenter"><a class="wp-block-button__link wp-element-button">b</a></div>',
  );
});

test.each([
  ['50%', '<div class="wp-block-button has-custom-width wp-block-button__width-50">'],
  ['12rem', '<div class="wp-block-button has-custom-width" style="width:12rem">'],
  [undefined, '<div class="wp-block-button">'],
])('a width of %s is added when the button is published', (width, tag) => {
  const link = createBlock('core/button', { text: 'Go', style: { dimensions: { width } } });
  expect(renderWithWidth({ attributes: link.attributes, content: getBlockContent(link) })).toContain(tag);
});
