import { afterAll, beforeAll, expect, test } from 'vitest';
import { block, cover, h, image, p, post, quote, separator, ul } from '../editor/markup.js';
import { buildPage } from './page/build-page.js';
import { screenReader } from './screen-reader.js';
import { count, flatten } from './speech.js';

let reader;
let built;
beforeAll(async () => {
  [reader, built] = await Promise.all([screenReader(), buildPage()]);
  await reader.open(built.url);
});
afterAll(() => built?.remove());

/** Opens a post. With `text`, the caret starts at the end of the field that has it. */
async function open(markup, text = undefined) {
  const { page } = reader;
  await page.evaluate((args) => window.show('fixtures/editor', 'Post', args), { markup });
  await page.getByRole('textbox', { name: 'Title' }).waitFor();
  await reader.settle();
  // While its last key is an arrow, Orca takes a move of focus for one of the caret, and stays in browse mode.
  await reader.press('Escape');
  if (!text) return;
  await reader.after(() =>
    page.locator('.quoin-rich-text', { hasText: text }).evaluate((field) => {
      field.focus();
      getSelection().collapse(field, field.childNodes.length);
    }),
  );
}

const not = (words) => ({ not: words });

/** Each of the words has to be said once, and those in `not` never. */
async function expectSpeech(action, expected) {
  const wanted = expected.filter((words) => !words.not);
  const hasAll = (said) => wanted.every((words) => flatten(said).includes(words));
  if (!hasAll(reader.said)) await reader.until(hasAll, 10_000);
  const speech = flatten(reader.said);
  for (const words of expected) {
    const text = words.not ?? words;
    expect
      .soft(count(speech, text), `${action}: times that "${text}" is in "${speech}"`)
      .toBe(words.not ? 0 : 1);
  }
}

const press = (key, ...expected) => reader.press(key).then(() => expectSpeech(key, expected));
const type = (text, ...expected) => reader.type(text).then(() => expectSpeech(text, expected));

const STAYS = [not('Browse mode'), not('Block settings')];

test('entering, the title, writing, Enter and Backspace, undo, saving and the regions', async () => {
  await open(post(h('Moon'), p('Water rises')));
  await press('Tab', 'Document tools tool bar', 'Add block collapsed push button');
  await press('Tab', 'Save push button');
  await press('Tab', 'View tools tool bar');
  await press('Tab', 'Canvas panel', 'Title entry Tides');
  await press('Enter', 'Content panel', 'Heading 2 entry Moon');
  await press('ArrowDown', 'Water rises', 'Paragraph');
  await press('End');
  await press('Enter', 'Paragraph entry Start writing');
  await type('Twicey');
  await press('Backspace', 'y');
  await press('Home');
  await press('Backspace', 'Blocks joined');
  await press('Control+z', 'Undone');
  await press('Control+s', 'Saved');
  await press('F6', 'Block settings panel');
  await press('F6', 'Block breadcrumb panel');
});

test('the arrows name each new kind of block once, and never hand the keys to browse mode', async () => {
  const blocks = [
    p('Tide <em>turns</em>'),
    p('Plain'),
    ul('One'),
    quote(p('Said')),
    image({ alt: 'A pier' }),
  ];
  await open(post(h('Moon'), ...blocks, separator, p('Last')), 'Moon');
  await press('ArrowDown', 'turns', 'Paragraph');
  await press('ArrowDown', 'Plain', not('Paragraph'));
  await press('ArrowDown', 'One', 'List, List item');
  await press('ArrowDown', 'Said', 'Quote, Paragraph');
  await press('ArrowDown', 'Image, 6 of 8', 'A pier', ...STAYS);
  await press('ArrowDown', 'Separator, 7 of 8', ...STAYS);
  await press('ArrowDown', 'Last', 'Paragraph', ...STAYS);
  await press('ArrowUp', 'Separator, 7 of 8', not('entry'), ...STAYS);
  await press('ArrowUp', 'Image, 6 of 8', not('entry'), ...STAYS);
  await press('ArrowUp', 'Said', 'Paragraph', ...STAYS);
});

test('the slash menu, inside a container, and the inserter', async () => {
  await open(cover(p('Moon')), 'Moon');
  await press('Enter', 'Paragraph entry');
  await type('/', 'Blocks List with', 'Paragraph', 'results', not('leaving'));
  await press('ArrowDown', 'Heading', not('leaving'), not('Blocks'));
  await press('Enter', 'Heading 2 entry', 'Heading added');
  await press('Shift+F6', 'Editor header panel');
  await press('Tab', 'Add block', 'opens dialog');
  await press('Enter', 'Search for a block entry', not('page tab'));
  await type('quo', '2 blocks found');
  await press('Enter', 'Paragraph entry', 'Quote added');
});

test('formats, a link and the block toolbar', async () => {
  await open(p('It falls'), 'It falls');
  await press('Shift+Home', 'It falls selected');
  await press('Control+i', 'Italic on');
  await press('Alt+F10', 'Block tools tool bar', 'Change type: Paragraph');
  await press('Tab', 'Align text');
  await press('Tab', 'Bold toggle button not pressed');
  await press('Space', 'pressed', not('not pressed'), not('Bold on'));
  await press('Escape', 'Paragraph entry', not('Start writing'));
  await press('Control+k', 'Add link dialog', 'Address entry');
  await type('a.org');
  await press('Enter', 'Link applied', not('Start writing'));
});

test('transforming, moving, selecting and deleting blocks', async () => {
  await open(post(p('Moon'), p('Water rises'), p('It falls')), 'Water rises');
  await press('Alt+F10', 'Change type: Paragraph', 'opens menu');
  await press('Enter', 'Paragraph selected radio menu item');
  await press('ArrowDown', 'Heading not selected');
  await press('Enter', 'Heading 2 entry Water rises', 'Changed to Heading');
  await press('Control+Alt+Shift+t', 'Heading moved up to position 1 of 3');
  await press('Escape', 'Block selection', 'Heading, 1 of 3. Water rises', ...STAYS);
  await press('Enter', 'Editing Heading');
  await press('Escape', 'Block selection');
  await press('ArrowDown', 'Paragraph, 2 of 3. Moon', not('Block selection'));
  await press('Shift+ArrowDown', '2 blocks selected');
  await press('Backspace', '2 blocks removed', 'Heading 2 entry Water rises');
});

test('a list and a table', async () => {
  const cells =
    '<thead><tr><th>Port</th><th>Time</th></tr></thead><tbody><tr><td>Hull</td><td></td></tr></tbody>';
  const table = block(
    'table',
    `<figure class="wp-block-table"><table class="has-fixed-layout">${cells}</table></figure>`,
  );
  await open(post(ul('One'), table), 'One');
  await press('Enter', 'List item entry');
  await press('Tab', 'List level 2');
  await press('Enter', 'List item entry');
  await press('Enter', 'leaving list', 'Paragraph entry');
  await press('ArrowDown', 'Port', 'Table, Header in row 1, column 1', ...STAYS);
  await press('Tab', 'Header in row 1, column 2 entry Time');
  await press('ArrowDown', 'blank', 'Row 2, column 2: Time');
});

test('the inspector and an image’s alt text', async () => {
  await open(post(p('Moon'), image()), 'Moon');
  await press('ArrowDown', 'Image, 2 of 2', ...STAYS);
  await press('Alt+F9', 'Block settings panel');
  await press('Tab', 'Style panel', 'Default selected radio button');
  await press('Tab', 'Alternative text entry');
  await type('A pier');
  await press('Escape', 'Image figure', 'A pier');
});

test('the list view, find and the checker', async () => {
  await open(post(h('Moon'), h('Deep', 4), p('Full moon'), image()), 'Deep');
  await press('Alt+Shift+o', 'Overview panel', 'Deep', not('page tab'));
  await press('ArrowDown', 'Paragraph, Full moon', 'not selected');
  await press('Enter', 'Selected');
  await press('Enter', 'Paragraph entry Full moon');
  await press('Control+Shift+f', 'Find and replace panel', 'Find entry');
  await type('moon', 'Match 1 of 2. Heading: Moon', '1 of 2');
  await press('Enter', 'Match 2 of 2. Paragraph: Full moon', '2 of 2');
  await press('Escape', 'Paragraph entry Full moon selected');
  await press('Control+Alt+Shift+a', 'Accessibility checks panel', '2 issues');
  await press('Tab', 'Close checks');
  await press('Tab', 'Heading skips a level', 'It is level 4');
  await press('Tab', 'Change to level 3 push button');
  await press('Enter', 'Fixed: Heading skips a level. 1 issue left', 'Image has no alt text');
});
