import type { Check, Subject } from '../subject.js';
import { oneTabStop } from './line.js';

const CELL = '[role=gridcell], [role=rowheader], td';
const ROW = '[role=row], tr';

/** The rows that hold data, each with its cells. */
const rowsOf = (subject: Subject, widget: HTMLElement) =>
  subject
    .all(ROW, widget)
    .map((row) => ({ row, cells: subject.all(CELL, row) }))
    .filter(({ cells }) => cells.length > 0);

async function enterAtStart(subject: Subject, role: string) {
  const widget = await subject.enter(`[role=${role}]`);
  await subject.press('Control+Home');
  const rows = rowsOf(subject, widget);
  await subject.until('at least two rows', () => rows.length > 1);
  // It may have gone to a row of column headers.
  if (subject.current?.closest('[role=columnheader], thead')) await subject.press('ArrowDown');
  await subject.reaches(rows[0]?.row);
  return { widget, rows };
}

async function follow(subject: Subject, steps: [key: string, to: Element | undefined][]) {
  for (const [key, to] of steps) {
    await subject.press(key);
    await subject.reaches(to);
  }
}

export const grid: Check[] = [
  oneTabStop({ enter: (subject) => subject.enter('[role=grid]') }),
  {
    name: 'the arrows move from cell to cell',
    async run(subject) {
      const [first, second] = (await enterAtStart(subject, 'grid')).rows;
      await follow(subject, [
        [subject.forward, first?.cells[1]],
        ['ArrowDown', second?.cells[1]],
        [subject.back, second?.cells[0]],
        ['ArrowUp', first?.cells[0]],
      ]);
    },
  },
  {
    name: 'Home and End go along the row, and with Control to the corners',
    async run(subject) {
      const { rows } = await enterAtStart(subject, 'grid');
      await follow(subject, [
        ['End', rows[0]?.cells.at(-1)],
        ['Home', rows[0]?.cells[0]],
        ['Control+End', rows.at(-1)?.cells.at(-1)],
      ]);
    },
  },
];

export const treeGrid: Check[] = [
  {
    // Unlike a grid, a tree grid may let Tab visit the controls of the row that has focus.
    name: 'Tab visits no more than one row',
    async run(subject) {
      const widget = await subject.enter('[role=treegrid]');
      for (const key of ['Tab', 'Shift+Tab']) {
        const row = subject.current?.closest(ROW);
        const most = row?.querySelectorAll('*').length ?? 0;
        for (let count = 0; count <= most && row?.contains(subject.current); count++)
          await subject.press(key);
        await subject.until(`${key} to leave the widget`, () => !widget.contains(subject.focused));
        await subject.press(key === 'Tab' ? 'Shift+Tab' : 'Tab');
        await subject.reaches(widget);
      }
    },
  },
  {
    name: 'Down and Up go from row to row, and Control+End to the last',
    async run(subject) {
      const { rows } = await enterAtStart(subject, 'treegrid');
      await follow(subject, [
        ['ArrowDown', rows[1]?.row],
        ['ArrowUp', rows[0]?.row],
        ['Control+End', rows.at(-1)?.row],
      ]);
    },
  },
  {
    name: 'the arrows along the line expand and collapse a row, then move between its cells',
    async run(subject) {
      const { rows } = await enterAtStart(subject, 'treegrid');
      const index = rows.findIndex(({ row }) => row.hasAttribute('aria-expanded'));
      const { row, cells } = await subject.until('a row with aria-expanded', () => rows[index]);
      await follow(
        subject,
        rows.slice(1, index + 1).map((next) => ['ArrowDown', next.row]),
      );
      const was = row.matches('[aria-expanded=true]');
      for (const expanded of was ? [false, true] : [true, false, true]) {
        await subject.press(expanded ? subject.forward : subject.back);
        await subject.until(`aria-expanded="${expanded}"`, () => row.matches(`[aria-expanded=${expanded}]`));
      }
      const next = cells[subject.current === row ? 0 : 1];
      if (next) await follow(subject, [[subject.forward, next]]);
    },
  },
];
