import { findCandidates, isVisible } from '../../a11y/focus-order.js';
import type { Check } from '../subject.js';
import { arrows, homeAndEnd, moveTo, oneTabStop, openLine, typeahead, wrapping, type Line } from './line.js';

const lineOf = (widget: string, item: string, orientation: Line['orientation']): Line => ({
  enter: (subject) => subject.enter(widget),
  items: (subject, element) => subject.all(item, element),
  orientation,
});

const tools: Line = {
  ...lineOf('[role=toolbar]', '', 'horizontal'),
  items: (_subject, widget) => findCandidates(widget).filter(isVisible),
};
export const toolbar: Check[] = [oneTabStop(tools), arrows(tools), wrapping(tools, true), homeAndEnd(tools)];

const options = lineOf('[role=listbox]', '[role=option]', 'vertical');
export const listbox: Check[] = [
  oneTabStop(options),
  arrows(options),
  homeAndEnd(options),
  typeahead(options),
];

const tabList = lineOf('[role=tablist]', '[role=tab]', 'horizontal');
export const tabs: Check[] = [
  oneTabStop(tabList),
  arrows(tabList),
  wrapping(tabList, false),
  homeAndEnd(tabList),
  ...['Enter', 'Space'].map((key): Check => ({
    name: `a tab shows its panel, at the latest on ${key}, and Tab comes back to it`,
    async run(subject) {
      const { items, next } = await openLine(subject, tabList);
      const tab = items[1];
      await moveTo(subject, next, tab);
      await subject.press(key);
      await subject.until('the tab to be selected', () => tab?.matches('[aria-selected=true]'));
      await subject.until('aria-controls to name a visible tabpanel', () =>
        subject.all('[role=tabpanel]').some((panel) => panel === subject.related(tab, 'aria-controls')),
      );
      await subject.press('Tab', 'Shift+Tab');
      await subject.reaches(tab);
    },
  })),
];

const radios = lineOf(
  '[role=radiogroup], fieldset:has([type=radio])',
  '[role=radio], [type=radio]',
  'horizontal',
);
const checked = ':checked, [aria-checked=true]';
export const radioGroup: Check[] = [
  oneTabStop(radios),
  arrows(radios),
  wrapping(radios, false),
  {
    name: 'Down and Up move too, and check the radio that they reach',
    async run(subject) {
      const { items } = await openLine(subject, radios);
      for (const [key, radio] of [
        ['ArrowDown', items[1]],
        ['ArrowUp', items[0]],
      ] as const) {
        await moveTo(subject, key, radio);
        await subject.until('that radio to be checked', () => radio?.matches(checked));
      }
    },
  },
  {
    name: 'Space checks the focused radio',
    async run(subject) {
      await radios.enter(subject);
      await subject.press('Space');
      await subject.until('that radio to be checked', () => subject.current?.matches(checked));
    },
  },
];
