import { expect, test } from 'vitest';
import { changePaths, slugIn } from '../../src/editor/inspector/attribute-paths.js';
import { safeStyle } from '../../src/html/safe-style.js';

test('clearing takes away the objects that it empties, and nothing else', () => {
  const style = { color: { text: 'red' }, acme: {}, border: { top: {} } };
  expect(changePaths({ style }, { 'style.color.text': '', 'style.border.top.width': undefined })).toEqual({
    style: { acme: {}, border: { top: {} } },
  });
  expect(changePaths({ style: { color: { text: 'red' } } }, { 'style.color.text': '' })).toStrictEqual({
    style: undefined,
  });
});

test('a change to nothing gives the same object, even one of the wrong shape', () => {
  const style = { color: 'odd' };
  expect(changePaths({ style }, { 'style.color.text': undefined }).style).toBe(style);
});

test('a preset is recognised in both spellings', () => {
  const values = ['var:preset|spacing|40', 'var(--wp--preset--font-size--x-large)', '4px'];
  expect(values.map(slugIn)).toEqual(['40', 'x-large', undefined]);
});

test('the editor shows small shadows, and none that could cover the post', () => {
  const shown = ['var(--wp--preset--shadow--deep)', 'inset 0 -2px 1rem rgba(0, 0, 0, 0.5), 1px 1px #000'];
  const dropped = ['0 0 0 101px red', '0 0 0 50vw red', '0 0 0 1e4px', '0 0 0 calc(99px * 99)', '0 0 9em'];
  expect([...shown, ...dropped].filter((value) => safeStyle(`box-shadow:${value}`))).toEqual(shown);
  expect(safeStyle('text-indent:-9em;text-indent:2em')).toBe('text-indent:2em');
});
