import { expect, test } from 'vitest';
import { screenReader } from './screen-reader.js';

async function open(body) {
  const reader = await screenReader();
  const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title><h1>Test</h1>${body}`;
  await reader.open(`data:text/html,${encodeURIComponent(html)}`);
  return reader;
}

test('a key gives what Orca says to it, and nothing of the key before', async () => {
  const reader = await open(
    '<button>Fish &amp; &lt;chips&gt;</button><label><input type="checkbox">Salt</label>',
  );
  expect(await reader.press('Tab')).toEqual(['Fish & <chips> push button.']);
  expect(await reader.press('Tab')).toEqual(['Salt check box not checked.']);
  expect(await reader.press('Space')).toEqual(['checked']);
  expect(await reader.press('Shift+Tab')).toEqual(['Fish & <chips> push button.']);
  expect(await reader.press('Enter')).toEqual([]);
});

test('an announcement from a short timer belongs to its key, and a later one can be waited for', async () => {
  const reader = await open(`<p role="status" id="news"></p>
    <button onclick="setTimeout(() => news.append('Saving'), 400); setTimeout(() => news.textContent = 'Done', 1500)">Save</button>`);
  await reader.press('Tab');
  expect(await reader.press('Enter')).toContain('Saving');
  expect(await reader.waitFor('Done')).toEqual(['Saving', 'Done']);
});

test('text and punctuation reach a field', async () => {
  const reader = await open('<label>Name <input></label>');
  await reader.press('Tab');
  await reader.type('-Hi there');
  await reader.press('/');
  await reader.press('+');
  expect(await reader.page.inputValue('input')).toBe('-Hi there/+');
  expect(await reader.press('Backspace')).toEqual(['plus']);
});
