// @vitest-environment node
import fc from 'fast-check';
import { Component, forwardRef, memo } from 'react';
import { describe, expect, test } from 'vitest';
import { getSaveProps } from '../../src/blocks/save-props.js';
import { RichTextContent } from '../../src/rich-text/content.js';
import { card, define, htmlIn } from './card.js';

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

describe('the raw source', () => {
  const { read, edit } = define({
    attributes: { html: { type: 'string', source: 'raw' } },
    save: ({ attributes }) => <RichTextContent value={attributes.html} />,
  });

  test('is the whole HTML, and is written exactly as given', () => {
    const markup = card('', '<p>&#38;</p><div>');
    expect(read(markup)).toMatchObject({ isValid: true, attributes: { html: '<p>&#38;</p><div>' } });
    expect(edit(markup, { html: '<p>&amp;</p></div>' })).toBe(card('', '<p>&amp;</p></div>'));
  });
});

describe('type, enum and default', () => {
  const { read, edit } = define({
    attributes: { size: { enum: ['s', 'l'], default: 's' }, count: { type: 'number', default: 1 } },
  });

  test('a value that is not allowed reads as the default, and stays in the markup', () => {
    const markup = '<!-- wp:acme/card {"size":"xl","count":"2"} /-->';
    expect(read(markup).attributes).toEqual({ size: 's', count: 1 });
    expect(edit(markup, { count: 3 })).toBe('<!-- wp:acme/card {"size":"xl","count":3} /-->');
  });

  test('a default is not written', () => {
    expect(edit('<!-- wp:acme/card {"size":"l"} /-->', { size: 's' })).toBe('<!-- wp:acme/card /-->');
  });
});

describe('multiline', () => {
  const { read, edit } = define({
    attributes: { value: { ...htmlIn('blockquote'), multiline: 'p' }, cite: htmlIn('cite') },
    save: ({ attributes: { value, cite } }) => (
      <blockquote>
        <RichTextContent value={value} />
        {cite && <RichTextContent tagName="cite" value={cite} />}
      </blockquote>
    ),
  });
  const markup = card('', '<blockquote>\n\t<p>a&#8217;</p>\n\t<P>b</P>\n\t<cite>c</cite>\n</blockquote>');

  test('reads only the lines', () => {
    expect(read(markup)).toMatchObject({ isValid: true, attributes: { value: '<p>a&#8217;</p><P>b</P>' } });
  });

  test.each([
    [{ value: '<p>a’ z</p><p>b</p>' }, '&#8217;', '&#8217; z'],
    [{ value: '<p>a&#8217;</p><p>n</p><P>b</P>' }, '<P>', '<p>n</p>\n\t<P>'],
    [{ value: '<P>b</P>' }, '\n\t<p>a&#8217;</p>', ''],
    [{ cite: '' }, '\n\t<cite>c</cite>', ''],
  ])('%j is written in place', (change, from, to) =>
    expect(edit(markup, change)).toBe(markup.replace(from, to)),
  );
});

describe('the spelling of rich text', () => {
  const { edit, read } = define({
    attributes: { text: { type: 'rich-text', source: 'rich-text', selector: 'p' } },
    save: ({ attributes }) => <RichTextContent tagName="p" value={attributes.text} />,
  });
  const write = (was, text) => read(edit(card('', `<p>${was}</p>`), { text })).attributes.text;

  test.each([
    ['It&#8217;s caf&eacute; time', 'So it’s café day', 'So it&#8217;s caf&eacute; day'],
    [
      `<A title='t' href=u>x</A><br/>y`,
      'z <a href="u" title="t">x</a><br>w',
      `z <A title='t' href=u>x</A><br/>w`,
    ],
    ['a&#8217;', 'a’&#8217;', 'a’&#8217;'],
    ['a\r\nb', 'a\nb c', 'a\r\nb c'],
    ['<b>x</b>', '<strong>x</strong>', '<strong>x</strong>'],
    ['a & b', 'a &amp;copy; b', 'a &amp;copy; b'],
  ])('%j set to %j is %j', (was, text, expected) => expect(write(was, text)).toBe(expected));

  test('outlasts edits at both ends of a long text', () => {
    const words = (mark) => Array.from({ length: 2000 }, (_, n) => `w${n}${mark}s`).join(' ');
    expect(write(`a ${words('&#8217;')} b`, `c d ${words('’')} e`)).toBe(`c d ${words('&#8217;')} e`);
  });
});

describe('a query', () => {
  const cells = { type: 'array', source: 'query', selector: 'td', query: { text: htmlIn() } };
  const { read, edit } = define({
    attributes: { rows: { type: 'array', source: 'query', selector: 'tr', query: { cells } } },
    save: ({ attributes }) => (
      <table>
        <tbody>
          {attributes.rows.map((row, y) => (
            <tr key={y}>
              {row.cells.map(({ text }, x) => (
                <RichTextContent key={x} tagName="td" value={text} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    ),
  });
  const table = (rows) =>
    card('', `<table><tbody>${rows.map((row) => `\n\t${row}`).join('')}\n</tbody></table>`);
  const toRows = (...rows) => ({ rows: rows.map((row) => ({ cells: row.map((text) => ({ text })) })) });
  const spelt = (n) => `<TR id=r${n}><td class='x'>a${n}&shy;</td> <td >same</td></TR>`;

  test('gains, loses and reorders rows, and the others keep their bytes', () => {
    const order = fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 1 });
    const markup = table([0, 1, 2, 3, 4, 5].map(spelt));
    const property = fc.property(order, fc.nat(8), (kept, at) => {
      const [values, rows] = [kept.map((n) => [`a${n}&shy;`, 'same']), kept.map(spelt)];
      expect(edit(markup, toRows(...values))).toBe(table(rows));

      const result = edit(markup, toRows(...values.toSpliced(at, 0, ['new'])));
      expect(read(result).attributes).toEqual(toRows(...values.toSpliced(at, 0, ['new'])));
      for (const row of rows) expect(result).toContain(row);
    });
    fc.assert(property, { seed: 3, numRuns: 100 });
  });

  test('reverses a long list', () => {
    const numbers = Array.from({ length: 400 }, (_, n) => n);
    const reversed = numbers.toReversed();
    const change = toRows(...reversed.map((n) => [`a${n}&shy;`, 'same']));
    expect(edit(table(numbers.map(spelt)), change)).toBe(table(reversed.map(spelt)));
  });

  test('gains a column and has a cell edited', () => {
    const change = toRows(['n', 'a0\u00ad!', 'same'], ['n', 'a1&shy;', 'same']);
    const widened = [spelt(0).replace('&shy;', '&shy;!'), spelt(1)].map((row) =>
      row.replace('>', '><td>n</td>'),
    );
    expect(edit(table([spelt(0), spelt(1)]), change)).toBe(table(widened));
  });

  test('reads back any table that it is set to', () => {
    const grid = fc.array(fc.array(fc.constantFrom('', 'a', 'b', '<b>a</b>'), { maxLength: 3 }), {
      maxLength: 4,
    });
    const property = fc.property(grid, grid, (from, to) => {
      const markup = table(from.map((row) => `<tr >${row.map((text) => `<TD>${text}</TD>`).join(' ')}</tr>`));
      expect(read(edit(markup, toRows(...to)))).toMatchObject({ isValid: true, attributes: toRows(...to) });
    });
    fc.assert(property, { seed: 3, numRuns: 150 });
  });

  test('moves the whole of an item whose selector names only a part of it', () => {
    const url = { type: 'string', source: 'attribute', attribute: 'src' };
    const gallery = define({
      attributes: { images: { type: 'array', source: 'query', selector: 'img', query: { url } } },
      save: ({ attributes }) => (
        <ul>
          {attributes.images.map((image) => (
            <li key={image.url}>
              <img src={image.url} alt="" />
            </li>
          ))}
        </ul>
      ),
    });
    const list = (...urls) =>
      card('', `<ul>${urls.map((u) => `<li id=${u}><img src='${u}'></li>`).join('')}</ul>`);
    expect(gallery.edit(list('a', 'b', 'c'), { images: [{ url: 'c' }, { url: 'a' }] })).toBe(list('c', 'a'));
  });
});
