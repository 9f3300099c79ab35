import { blockStories, make, post } from './making.js';

/** A table with headers, a footer and a caption, in which the arrows move from cell to cell. */
export default {
  ...blockStories,
  title: 'Block library/Table',
  parameters: {
    showsProps: false,
    keyboard: [
      ['Arrows', 'At the edge of a cell’s text, go to the next cell that way, or out of the table.'],
      ['Tab, Shift+Tab', 'Go to the next or previous cell. From the last or first, leave the table.'],
      ['Ctrl+Home, Ctrl+End', 'Go to the first or last cell.'],
      ['Enter', 'Breaks the line within a cell.'],
    ],
  },
};

const row = (scope, name, ...values) => ({
  cells: [
    { content: name, tag: 'th', scope },
    ...values.map((content) => ({
      content,
      align: 'right',
      ...(scope === 'col' ? { tag: 'th', scope } : { tag: 'td' }),
    })),
  ],
});

const sizes = {
  head: [row('col', 'Size', 'Points', 'Cases')],
  body: [row('row', 'Nonpareil', '6', '4'), row('row', 'Brevier', '8', '7'), row('row', 'Pica', '12', '11')],
  foot: [row('row', 'In all', '', '22')],
  caption: 'Type in the composing room, by its old names',
};

export const Table = { args: post(make('table', sizes)) };

export const Stripes = { args: post(make('table', { ...sizes, className: 'is-style-stripes' })) };

export const NewTable = { args: post(make('table')) };
