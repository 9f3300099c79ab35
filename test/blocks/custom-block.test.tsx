// @vitest-environment node
import { Component, forwardRef, memo } from 'react';
import { describe, expect, test } from 'vitest';
import { createRegistry } from '../../src/blocks/index.js';
import { InnerBlocksContent } from '../../src/blocks/inner-blocks-content.js';
import { getSaveProps } from '../../src/blocks/save-props.js';
import { RichTextContent } from '../../src/rich-text/content.js';
import { set, wrap } from './core-registry.js';

function define(settings) {
  const registry = createRegistry();
  registry.registerBlockType('acme/card', { title: 'Card', ...settings });
  const read = (markup) => registry.parse(markup)[0];
  return {
    ...registry,
    read,
    edit: (markup, attributes) => registry.serialize([set(read(markup), attributes)]),
    save: (attributes?, inner?) =>
      registry.getBlockContent(registry.createBlock('acme/card', attributes, inner)),
  };
}
const card = (json, html) => wrap('acme/card', json, html);

describe('save', () => {
  const html = (element) => define({ save: () => element }).save();

  test('writes props as HTML', () => {
    expect(
      html(
        <label
          htmlFor="a"
          tabIndex={-1}
          hidden={false}
          aria-hidden={false}
          style={{ marginTop: 4, opacity: 0.5, '--x': 1 }}
        >
          <input disabled title={'"<&'} onChange={() => {}} />
          {['<', 0, null, false]}
          <svg viewBox="0 0 1 1" strokeWidth={2} />
        </label>,
      ),
    ).toBe(
      '<label for="a" tabindex="-1" aria-hidden="false" style="margin-top:4px;opacity:0.5;--x:1">' +
        '<input disabled title="&quot;&lt;&amp;"/>&lt;0<svg viewBox="0 0 1 1" stroke-width="2"></svg></label>',
    );
  });

  test('runs components of each kind', () => {
    const Wrapped = memo(forwardRef((_props, _ref) => <i />));
    class Classic extends Component {
      render = () => <RichTextContent value={'&shy;'} />;
    }
    expect(
      html(
        <>
          <Wrapped />
          <Classic />
        </>,
      ),
    ).toBe('<i></i>&shy;');
  });

  test('keeps a value from adding a style or an element', () => {
    expect(html(<b style={{ color: 'red;top:0', background: 'url(data:a;b)' }} />)).toBe(
      '<b style="color:red\\3b top:0;background:url(data:a;b)"></b>',
    );
    const Tag = 'b><script';
    expect(() => html(<Tag />)).toThrow('acme/card');
  });

  test('gets the classes and id of its supports', () => {
    const { save } = define({
      supports: { anchor: true, align: ['wide'] },
      save: () => <div {...getSaveProps({ className: 'own' })} />,
    });
    expect(save({ anchor: 'a', align: 'wide', className: 'x' })).toBe(
      '<div class="wp-block-acme-card alignwide own x" id="a"></div>',
    );
    expect(save({ align: 'left' })).toBe('<div class="wp-block-acme-card own"></div>');
  });
});

describe('sourced attributes', () => {
  const { read, edit } = define({
    attributes: {
      tag: { type: 'string', source: 'tag', selector: 'ul,ol' },
      title: { type: 'string', source: 'text', selector: 'h3' },
      open: { type: 'boolean', source: 'attribute', selector: 'details', attribute: 'open' },
      items: {
        type: 'array',
        source: 'query',
        selector: 'li',
        query: { text: { type: 'string', source: 'html' } },
      },
    },
    save: ({ attributes: { tag: Tag, title, open, items } }) => (
      <details open={open}>
        <h3>{title}</h3>
        <Tag>
          {items.map(({ text }) => (
            <RichTextContent key={text} tagName="li" value={text} />
          ))}
        </Tag>
      </details>
    ),
  });
  const markup = card(
    '',
    '<details OPEN="">\n<h3>A &#38; B</h3>\n<ul><li id=a>a&shy;</li> <li>b</li></ul></details>',
  );
  const items = (...texts) => ({ items: texts.map((text) => ({ text })) });

  test('are read', () => {
    expect(read(markup).attributes).toEqual({
      tag: 'ul',
      title: 'A & B',
      open: true,
      ...items('a&shy;', 'b'),
    });
  });

  test.each([
    [{ title: '<x>' }, 'A &#38; B', '&lt;x>'],
    [{ open: false }, ' OPEN=""', ''],
    [{ tag: 'ol' }, 'ul>', 'ol>'],
    [items('<b>z</b>', 'b'), 'a&shy;', '<b>z</b>'],
    [items('a&shy;'), '<li>b</li>', ''],
    [items('a&shy;', 'b', 'c'), '</ul>', '<li>c</li></ul>'],
  ])('%j is written in place', (change, from, to) =>
    expect(edit(markup, change)).toBe(markup.replaceAll(from, to)),
  );
});

describe('validation', () => {
  const { read } = define({
    save: () => (
      <p className="a b" style={{ top: 0, color: 'red' }} hidden>
        x & y
      </p>
    ),
  });

  test.each([
    [true, `<P style='color: red; top: 0px;' hidden="hidden" class="b  a extra">\n x &#38;  y </P>`],
    [false, '<p class="a" style="top:0;color:red" hidden>x &amp; y</p>'],
    [false, '<p class="a b" style="top:0;color:blue" hidden>x &amp; y</p>'],
    [false, '<p class="a b" style="top:0;color:red">x &amp; y</p>'],
    [false, '<p class="a b" style="top:0;color:red" hidden>x</p>'],
    [false, '<p class="a b" style="top:0;color:red" hidden>x &amp; y</p><hr>'],
  ])('is %s for %s', (isValid, html) => expect(read(card('', html)).isValid).toBe(isValid));
});

describe('deprecations', () => {
  const text = (selector) => ({ type: 'string', source: 'html', selector });
  const { read, edit, serialize } = define({
    attributes: { text: text('p'), tone: { type: 'string' } },
    save: ({ attributes }) => (
      <div data-tone={attributes.tone}>
        <RichTextContent tagName="p" value={attributes.text} />
        <InnerBlocksContent />
      </div>
    ),
    deprecated: [
      { save: () => <hr />, migrate: () => ({ tone: 'wrong' }) },
      {
        attributes: { body: text('span'), mood: { type: 'string' } },
        save: ({ attributes }) => <RichTextContent tagName="span" value={attributes.body} />,
        migrate: ({ body, mood }) => ({ text: body, tone: mood }),
      },
      {
        attributes: { text: text('p') },
        isEligible: (json) => json.legacy,
        save: ({ attributes }) => (
          <div>
            <RichTextContent tagName="p" value={attributes.text} />
          </div>
        ),
        migrate: (attributes) => ({ ...attributes, tone: 'claimed' }),
      },
    ],
  });
  const old = card('{"mood":"calm","other":1}', '<span>a&shy;</span>');

  test('a match keeps its bytes until it is edited, and then takes the current form', () => {
    expect(read(old)).toMatchObject({ isValid: true, attributes: { text: 'a&shy;', tone: 'calm' } });
    expect(serialize([read(old)])).toBe(old);
    expect(edit(old, { text: 'b' })).toBe(
      card('{"other":1,"tone":"calm"}', '<div data-tone="calm"><p>b</p></div>'),
    );
  });

  test('isEligible claims a valid block', () => {
    expect(read(card('{"legacy":true}', '<div><p>a</p></div>')).attributes.tone).toBe('claimed');
    expect(read(card('', '<div><p>a</p></div>')).attributes.tone).toBeUndefined();
  });
});
