import type { Check, Subject } from '../subject.js';
import { arrows, homeAndEnd, isEnabled, oneTabStop, typeahead, wrapping, type Line } from './line.js';

const MENU = '[role=menu], [role=menubar]';

const itemsOf = (subject: Subject, widget: HTMLElement) =>
  subject.all('[role^=menuitem]', widget).filter((item) => item.closest(MENU) === widget);

const movement = (line: Line) => [arrows(line), wrapping(line, true), homeAndEnd(line), typeahead(line)];

const standing: Line = { enter: (subject) => subject.enter(MENU), items: itemsOf, orientation: 'vertical' };
export const menu: Check[] = [oneTabStop(standing), ...movement(standing)];

async function open(subject: Subject, key: string) {
  const button = await subject.enter('[aria-haspopup=menu], [aria-haspopup=true]');
  await subject.press(key);
  const widget = await subject.until('focus in a menu', () => subject.current?.closest<HTMLElement>(MENU));
  await subject.until('aria-expanded="true" on the button', () => button.matches('[aria-expanded=true]'));
  return { button, widget };
}

const opens = (key: string, end: 'first' | 'last', optional = false): Check => ({
  name: `${key} opens the menu on its ${end} item, and Escape returns to the button`,
  optional,
  async run(subject) {
    const { button, widget } = await open(subject, key);
    const items = itemsOf(subject, widget);
    await subject.until(`focus on the ${end} item`, () =>
      [items, items.filter(isEnabled)].some((list) => list.at(end === 'first' ? 0 : -1) === subject.current),
    );
    await subject.press('Escape');
    await subject.until('the menu to close', () => !subject.all(MENU).includes(widget));
    await subject.reaches(button);
  },
});

export const menuButton: Check[] = [
  opens('Enter', 'first'),
  opens('Space', 'first'),
  opens('ArrowDown', 'first', true),
  opens('ArrowUp', 'last', true),
  ...movement({ ...standing, enter: async (subject) => (await open(subject, 'Enter')).widget }),
];
