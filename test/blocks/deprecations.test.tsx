// @vitest-environment node
import { describe, expect, test, vi } from 'vitest';
import { checkFixtures } from '../../src/blocks/check-fixtures.js';
import { InnerBlocksContent } from '../../src/blocks/inner-blocks-content.js';
import { getSaveProps } from '../../src/blocks/save-props.js';
import { validateBlock } from '../../src/blocks/validate.js';
import { RichTextContent } from '../../src/rich-text/content.js';
import { card, define, htmlIn } from './card.js';
import { createBlock, p } from './core-registry.js';

const withOld = (...deprecated) =>
  define({
    attributes: { text: htmlIn('p'), tone: { type: 'string' } },
    supports: { anchor: true, className: false },
    save: ({ attributes }) => (
      <div {...getSaveProps({ 'data-tone': attributes.tone })}>
        <RichTextContent tagName="p" value={attributes.text} />
        <InnerBlocksContent />
      </div>
    ),
    deprecated: deprecated.map((form) => ({ apiVersion: 3, ...form })),
  });

const inSpan = {
  attributes: { body: htmlIn('span'), mood: { type: 'string' } },
  save: ({ attributes }) => <RichTextContent tagName="span" value={attributes.body} />,
  migrate: ({ body, mood }) => ({ text: body, tone: mood }),
};
const inDiv = {
  attributes: { text: htmlIn('p') },
  save: ({ attributes }) => (
    <div>
      <RichTextContent tagName="p" value={attributes.text} />
    </div>
  ),
  migrate: (attributes) => ({ ...attributes, tone: 'claimed' }),
};
const old = card('{"mood":"calm","other":1}', '<span>a&shy;</span>');
const current = card('{"legacy":true}', '<div><p>a</p></div>');
const fail = () => {
  throw new Error('Oops.');
};

test('a match keeps its form through the edits that it can hold, and then takes the current one', () => {
  const { read, serialize, edit, getBlockType } = withOld(inSpan);
  expect(read(old)).toMatchObject({ isValid: true, attributes: { text: 'a&shy;', tone: 'calm' } });
  expect(validateBlock(read(old), getBlockType)).toEqual({ isValid: true, deprecation: 0 });
  expect(serialize([read(old)])).toBe(old);
  expect(edit(old, { text: 'a\u00ad b' })).toBe(old.replace('a&shy;', 'a&shy; b'));
  // The old `save` would not show it.
  expect(edit(old, { text: 'b', tone: 'loud' })).toBe(
    card('{"other":1,"tone":"loud"}', '<div data-tone="loud"><p>b</p></div>'),
  );
});

describe('an edit of an older form', () => {
  const withMood = {
    ...inSpan,
    save: ({ attributes }) => (
      <RichTextContent tagName="span" title={attributes.mood} value={attributes.body} />
    ),
  };
  const moody = card('{"mood":"calm"}', '<span title="calm">a</span>');

  test('goes to the key that migrate reads it from', () => {
    expect(withOld(withMood).edit(moody, { tone: 'loud' })).toBe(moody.replaceAll('calm', 'loud'));
  });

  test('is refused by canHold', () => {
    const canHold = vi.fn((path) => path !== 'tone');
    expect(withOld({ ...withMood, canHold }).edit(moody, { tone: 'loud' })).toContain('data-tone="loud"');
    expect(canHold.mock.calls).toEqual([['tone', 'loud']]);
  });

  test('migrates it if migrate would not give the edit back', () => {
    const migrate = ({ body }) => ({ text: body.toUpperCase() });
    expect(withOld({ ...inSpan, migrate }).edit(old, { text: 'Ab' })).toContain('<div><p>Ab</p></div>');
  });

  test('is new markup too, if the form is preferred', () => {
    const { save } = withOld({ ...withMood, isPreferred: true });
    expect(save({ text: 'a', tone: 'calm' })).toBe('<span title="calm">a</span>');
    expect(save({ text: 'a', anchor: 'b' })).toBe('<div id="b"><p>a</p></div>');
  });

  test('finds the text of a block that migrate made, and the blocks that were there', () => {
    const {
      read,
      serialize,
      registerBlockType,
      createBlock: create,
      parse,
    } = withOld({
      attributes: { lines: htmlIn('h3') },
      save: ({ attributes }) => (
        <section>
          <RichTextContent tagName="h3" value={attributes.lines} />
          <InnerBlocksContent />
        </section>
      ),
      migrate: ({ lines }, inner) => [
        {},
        [...lines.split(', ').map((words) => create('acme/line', { words: `– ${words}` })), ...inner],
      ],
    });
    registerBlockType('acme/line', { title: 'Line', attributes: { words: { type: 'string' } } });
    const markup = (lines, inner) => card('', `<section><h3>${lines}</h3>${inner}</section>`);
    const block = read(markup('one, one', p('a')));
    const [first, second, inner] = block.innerBlocks;
    const innerBlocks = [first, { ...second, attributes: { words: '– one more' } }, inner, ...parse(p('b'))];
    expect(serialize({ ...block, innerBlocks })).toBe(markup('one, one more', `${p('a')}\n\n${p('b')}`));
  });
});

test('the newest that matches is used, and no other runs on its result', () => {
  const migrate = vi.fn();
  expect(withOld(inSpan, { ...inSpan, migrate }).read(old).attributes.tone).toBe('calm');
  expect(migrate).not.toHaveBeenCalled();
});

test('one that does not match is skipped with its migrate, and the next sees the original', () => {
  const skipped = vi.fn(() => ({ body: 'changed' }));
  const migrate = vi.fn(inSpan.migrate);
  withOld({ ...inSpan, save: () => <hr />, migrate: skipped }, { ...inSpan, migrate }).read(old);
  expect(skipped).not.toHaveBeenCalled();
  expect(migrate.mock.calls).toEqual([[{ body: 'a&shy;', mood: 'calm' }, []]]);
});

test('attributes, supports and save are not inherited', () => {
  const save = vi.fn(() => <hr {...getSaveProps()} />);
  const block = withOld({ save }).read(card('{"tone":"a","anchor":"b"}', '<hr class="wp-block-acme-card">'));
  expect(block.isValid).toBe(true);
  expect(save.mock.calls[0][0].attributes).toEqual({});
  expect(() => withOld({ attributes: {} })).toThrow('deprecated[0].save');
});

describe('isEligible', () => {
  test('claims a valid block, if its save matches too', () => {
    const isEligible = (json) => json.legacy;
    expect(withOld({ ...inDiv, isEligible }).read(current).attributes.tone).toBe('claimed');
    expect(withOld({ ...inDiv, isEligible: () => false }).read(current).attributes.tone).toBeUndefined();
    expect(withOld(inDiv).read(current).attributes.tone).toBeUndefined();
    expect(withOld({ ...inSpan, isEligible }).read(current).attributes).toEqual({ text: 'a' });
  });

  test('is not asked about an invalid block', () => {
    expect(withOld({ ...inSpan, isEligible: () => false }).read(old).attributes.tone).toBe('calm');
  });

  test("gets the delimiter's JSON, the inner blocks, the parser's node and the block", () => {
    const isEligible = vi.fn();
    withOld({ ...inDiv, isEligible }).read(card('{"legacy":true}', `<div><p>a</p>${p('b')}</div>`));
    expect(isEligible.mock.calls[0]).toMatchObject([
      { legacy: true },
      [{ name: 'core/paragraph' }],
      {
        block: { name: 'acme/card', attributes: { text: 'a' }, isValid: true },
        blockNode: {
          blockName: 'acme/card',
          attrs: { legacy: true },
          innerHTML: '\n<div><p>a</p></div>\n',
          innerContent: ['\n<div><p>a</p>', null, '</div>\n'],
          innerBlocks: [{ blockName: 'core/paragraph' }],
        },
      },
    ]);
  });
});

test('migrate may give inner blocks too', () => {
  const [inner] = withOld().parse(p('b'));
  const { read, serialize, edit } = withOld({ ...inSpan, migrate: ({ body }) => [{ text: body }, [inner]] });
  expect(read(old).innerBlocks).toEqual([inner]);
  expect(serialize([read(old)])).toBe(old);
  expect(edit(old, { text: 'c' })).toBe(old.replace('a&shy;', 'c'));
  expect(edit(old, { anchor: 'c' })).toBe(
    card('{"other":1,"anchor":"c"}', `<div id="c"><p>a&shy;</p>${p('b')}</div>`),
  );
});

test('a migrate that changes its arguments is written like any other', () => {
  const migrate = (attributes) => {
    attributes.text = attributes.body;
    delete attributes.body;
    delete attributes.mood;
    return attributes;
  };
  expect(withOld({ ...inSpan, migrate }).edit(old, { text: 'b', anchor: 'c' })).toBe(
    card('{"other":1,"anchor":"c"}', '<div id="c"><p>b</p></div>'),
  );
});

describe('code that fails loses nothing', () => {
  test.each([
    ['save throws', { ...inSpan, save: fail }],
    ['migrate throws', { ...inSpan, migrate: fail }],
    ['migrate gives no attributes', { ...inSpan, migrate: () => 'text' }],
    ['migrate gives no blocks', { ...inSpan, migrate: () => [{}, [null]] }],
  ])('%s', (_, broken) => {
    const { read, serialize } = withOld(broken);
    expect(read(old).isValid).toBe(false);
    expect(serialize([read(old)])).toBe(old);
    expect(withOld(broken, inSpan).read(old).attributes.tone).toBe('calm');
  });

  test('isEligible throws', () => {
    expect(withOld({ ...inDiv, isEligible: fail }).read(current)).toMatchObject({
      isValid: true,
      attributes: { text: 'a' },
    });
  });

  test('the current save throws', () => {
    const { read, serialize, getBlockType } = define({ save: fail });
    expect(serialize([read(old)])).toBe(old);
    expect(validateBlock(read(old), getBlockType).difference.message).toContain('Oops.');
  });
});

describe('checkFixtures', () => {
  const check = (deprecated, fixtures) => () =>
    checkFixtures('acme/card', fixtures, withOld(...deprecated).getBlockType);

  test('passes when every version is covered', () => {
    const fixture = { markup: old, attributes: { tone: 'calm' }, innerBlocks: [], edit: { text: 'b' } };
    expect(check([inSpan], [current, fixture])).not.toThrow();
  });

  test.each([
    [[inSpan], [current], 'deprecated[0] is matched by no fixture.'],
    [
      [inSpan],
      [{ name: 'v1', markup: old, attributes: { tone: 'x' } }],
      '"v1" should have "tone" as "x", but has "calm".',
    ],
    [[inSpan], [{ markup: old, innerBlocks: ['a/b'] }], 'should have the inner blocks ["a/b"], but has [].'],
    [[{ ...inSpan, save: () => <hr /> }], [old], 'deprecated[0]: Expected ‘<hr/>’, but found ‘<span>’.'],
    [[{ ...inSpan, migrate: fail }], [old], 'deprecated[0]: It threw: Oops.'],
    [
      [{ ...inSpan, migrate: () => ({ tone: 1 }) }],
      [old],
      'fixtures[0] is not valid in the current form after an edit.',
    ],
    [
      [{ ...inSpan, migrate: () => ({ text: 1 }) }],
      [old],
      'saves "text" as 1 after an edit, but reads it back as',
    ],
    [[], [p('a')], 'must be one acme/card block, but is core/paragraph.'],
    [[], [], 'a list that is not empty'],
  ])('fails readably, %#', (deprecated, fixtures, message) =>
    expect(check(deprecated, fixtures)).toThrow(message),
  );

  test('follows a migration into inner blocks', () => {
    const migrate = () => [{ text: '' }, [createBlock('core/paragraph')]];
    expect(check([{ ...inSpan, migrate }], [{ markup: old, innerBlocks: ['core/paragraph'] }])).not.toThrow();
  });
});
