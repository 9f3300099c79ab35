// @vitest-environment node
import { describe, expect, test } from 'vitest';
import { validateBlock } from '../../src/blocks/validate.js';
import { RichTextContent } from '../../src/rich-text/content.js';
import { card, define } from './card.js';
import { createBlock, p, parse, registry, set, wrap } from './core-registry.js';

function judge(saved, found) {
  const { read, getBlockType } = define({ save: () => <RichTextContent value={saved} /> });
  const block = read(card('', found));
  const result = validateBlock(block, getBlockType);
  expect(result.isValid).toBe(block.isValid);
  return result;
}

describe('equivalence', () => {
  test.each([
    ['<p id="a" title="b"></p>', "<P TITLE=b id='a'></P>"],
    ['<p><b class="a b"></b></p>', '<p><b class=" b  a a"></b></p>'],
    ['<p class="a"></p>', '<p class="a extra"></p>'],
    ['<p style="top:0;background:url(a)"></p>', `<p style="background: url( 'a' ); top: 0px;"></p>`],
    ['<p>x &amp; ’</p>', '<p>\n x &#38;  &rsquo; </p>'],
    ['<p style="top:0;left:0.5em"></p>', '<p style="left:.5em;top:0.0%"></p>'],
    ['<p>a<!-- b --></p>', '<p>a&nbsp;<!--b--></p>'],
    ['<input disabled>', '<input disabled="disabled" />'],
    ['<a download></a>', '<a download="a.pdf"></a>'],
    ['<img alt="">', '<img>'],
    ['<svg><path></path></svg>', '<svg><path/></svg>'],
    ['<p><i></i>a</p>', '<p><i/>a</p>'],
  ])('%s is matched by %s', (saved, found) => expect(judge(saved, found)).toEqual({ isValid: true }));

  test.each([
    ['<p class="a b"></p>', '<p class="a"></p>', 'p', 'class="a b"', 'class="a"'],
    ['<p><b></b><b></b></p>', '<p><b></b><b class="x"></b></p>', 'p > b:nth-of-type(2)', '', 'class="x"'],
    ['<p style="top:0"></p>', '<p style="top:0;left:0"></p>', 'p', 'style="top:0"', 'style="top:0;left:0"'],
    ['<p>a b</p>', '<p>a&nbsp;b</p>', 'p', 'a b', 'a&nbsp;b'],
    ['<p hidden></p>', '<p></p>', 'p', 'hidden=""', ''],
    ['<p></p>', '<p data-a=""></p>', 'p', '', 'data-a=""'],
    ['<p>a</p>', '<p>b</p>', 'p', 'a', 'b'],
    ['<p>a</p>', '<div>a</div>', '', '<p>', '<div>'],
    ['<p>a</p>', '<p>a</p><hr>', '', '', '<hr>'],
    ['<p>a</p>', '<p>a', '', '</p>', ''],
    ['<p>a</p>', '<p>a</p></div>', '', '', '</div>'],
  ])('%s is not matched by %s', (saved, html, where, expected, found) => {
    expect(judge(saved, html).difference).toMatchObject({ where, expected, found });
  });
});

test('the message shows the place where two long texts part', () => {
  const long = 'word '.repeat(500);
  const { message } = judge(`<p>${long}one ${long}</p>`, `<p>${long}two ${long}</p>`).difference;
  expect(message).toMatch(/^In p: expected ‘….* one .*…’, but found ‘….* two .*…’\.$/);
  expect(message.length).toBeLessThan(300);
});

describe('validateBlock', () => {
  const validate = (block) => validateBlock(block, registry.getBlockType);
  const read = (markup) => parse(markup)[0];

  test('judges a block with its edits', () => {
    const block = read(wrap('paragraph', '{"dropCap":true}', '<p>a</p>'));
    expect(validate(block).difference.message).toBe(
      'In p: expected ‘class="has-drop-cap"’, but found nothing.',
    );
    expect(validate(set(block, { dropCap: false }))).toEqual({ isValid: true });
    expect(validate(createBlock('core/paragraph', { content: 'a' }))).toEqual({ isValid: true });
  });

  test('a styling attribute excuses no class or style that it does not account for', () => {
    const json = '{"style":{"color":{"text":"#111"}}}';
    const styled = (style) =>
      read(wrap('paragraph', json, `<p class="has-text-color" style="${style}">a</p>`));
    expect(styled('color:#111').isValid).toBe(true);
    expect(styled('color:#111;top:0').isValid).toBe(false);
  });

  test.each([
    [wrap('paragraph', '{"a":}', '<p>a</p>'), 'not valid JSON'],
    ['<!-- wp:acme/unknown {a} /-->', 'not valid JSON'],
    [wrap('paragraph', '', `<p>a</p>${p('b')}`), 'no place for them'],
    [wrap('paragraph', '', `<p>a</p>${p('b')}<hr>${p('c')}`), 'between the inner blocks'],
  ])('explains %s', (markup, text) => expect(validate(read(markup)).difference.message).toContain(text));

  test('has nothing against freeform HTML or an unregistered block', () => {
    expect(parse('a<!-- wp:acme/unknown /-->').map(validate)).toEqual([{ isValid: true }, { isValid: true }]);
  });
});
