// @vitest-environment node
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import * as entry from '../../src/rich-text/index.js';

const { RichText, registerFormatType, unregisterFormatType } = entry;
const value = '<B onclick="a()">a</B>&shy;';

test('the entry holds only its promised names', () => {
  expect(Object.keys(entry).sort()).toEqual([
    'RichText',
    'registerFormatType',
    'registerInlineObject',
    'unregisterFormatType',
    'unregisterInlineObject',
  ]);
});

test('a server renders a field with its text, sanitised', () => {
  expect(renderToString(<RichText label="Note" tagName="p" value={value} />)).toMatch(
    /^<p .*role="textbox".*><b>a<\/b>\u00ad<\/p>$/,
  );
});

test('Content is sanitised on a page, and verbatim when it is saved', () => {
  const save = RichText.Content[Symbol.for('quoin.save')];
  expect(renderToString(<RichText.Content tagName="p" className="c" value={value} />)).toBe(
    '<p class="c"><b>a</b>\u00ad</p>',
  );
  expect(renderToString(save({ tagName: 'p', className: 'c', value }))).toBe(`<p class="c">${value}</p>`);
  expect(renderToString(save({ value }))).toBe(`<quoin-raw>${value}</quoin-raw>`);
});

test.each([
  ['mark', { title: 'A', tagName: 'mark' }, 'its name must look like'],
  ['my/mark', { tagName: 'mark' }, 'needs a title'],
  ['my/mark', { title: 'A', tagName: 'script' }, 'must be a text element'],
  ['my/mark', { title: 'A', tagName: 'mark', className: 'a b' }, 'single class'],
  ['my/mark', { title: 'A', tagName: 'mark', shortcut: 'Hyper+A' }, 'unknown modifier'],
  ['my/mark', { title: 'A', tagName: 'em' }, '"core/italic" has the same markup'],
  ['core/bold', { title: 'A', tagName: 'mark' }, 'is taken'],
])('the format %s %j is refused', (name, settings, message) => {
  expect(() => registerFormatType(name, settings)).toThrow(message);
  expect(unregisterFormatType('my/mark')).toBeUndefined();
});
