// @vitest-environment node
import { expect, test } from 'vitest';
import { getTextAlign, textAlignChange } from '../../src/library/paragraph/text-align.js';
import { createBlock, edit, p, parse, serialize, wrap } from '../blocks/core-registry.js';

const align = (markup, value) => edit(markup, textAlignChange(parse(markup)[0].attributes, value));

test('new paragraphs and headings are saved as WordPress saves them', () => {
  expect(serialize(createBlock('core/paragraph', { content: 'a', dropCap: true }))).toBe(
    wrap('paragraph', '{"dropCap":true}', '<p class="has-drop-cap">a</p>'),
  );
  expect(serialize(createBlock('core/heading', { content: 'a', level: 3 }))).toBe(
    wrap('heading', '{"level":3}', '<h3 class="wp-block-heading">a</h3>'),
  );
});

test('colours and spacing neither make a paragraph invalid nor are lost', () => {
  const json = '{"textColor":"red","style":{"spacing":{"margin":{"top":"1px"}},"x":1.0}';
  const markup = wrap(
    'paragraph',
    `${json}}`,
    `<p style="margin-top: 1px;" class='has-red-color has-text-color'>a&#8217;</p>`,
  );
  expect(parse(markup)[0]).toMatchObject({ isValid: true, attributes: { content: 'a&#8217;' } });
  expect(align(markup, 'right')).toBe(
    markup
      .replace('1.0}', '1.0,"typography":{"textAlign":"right"}}')
      .replace("color'", "color has-text-align-right'"),
  );
});

test.each([
  wrap('paragraph', '{"align":"center"}', '<p class="has-text-align-center">a</p>'),
  wrap('paragraph', '{"align":"center"}', '<p style="text-align:center;">a</p>'),
  wrap(
    'paragraph',
    '{"style":{"typography":{"textAlign":"center"}}}',
    '<p class="has-text-align-center">a</p>',
  ),
])('alignment is read from, and cleared from, %s', (markup) => {
  expect(getTextAlign(parse(markup)[0].attributes)).toBe('center');
  expect(align(markup, undefined)).toBe(p('a'));
});

test('a heading that is not valid changes level in place', () => {
  const markup = wrap('heading', '', '<h2 data-x=1 id="top">a</h2><hr>');
  expect(parse(markup)[0]).toMatchObject({ isValid: false, attributes: { anchor: 'top' } });
  expect(edit(markup, { level: 3 })).toBe(wrap('heading', '{"level":3}', '<h3 data-x=1 id="top">a</h3><hr>'));
});

test('an older heading gains its class only with a setting that is newer', () => {
  expect(edit(wrap('heading', '', '<h2 class="x">a</h2>'), { content: 'b' })).toContain(
    '<h2 class="x">b</h2>',
  );
  expect(edit(wrap('heading', '', '<h2 class="x">a</h2>'), { levelOptions: [2] })).toBe(
    wrap('heading', '{"levelOptions":[2]}', '<h2 class="x wp-block-heading">a</h2>'),
  );
});

test.each([
  [wrap('paragraph', '', '<div>old</div>'), wrap('paragraph', '', '<p>new</p><div>old</div>')],
  ['<!-- wp:paragraph /-->', p('new')],
])('text typed into %s gets an element', (markup, expected) => {
  expect(edit(markup, { content: 'new' })).toBe(expected);
});
