import type { Check, Subject } from '../subject.js';

const SLIDER = '[role=slider], [type=range]';
const SPINBUTTON = '[role=spinbutton], [type=number]';

function read(element: HTMLElement, name: 'now' | 'min' | 'max'): number {
  const native = (element as HTMLInputElement)[name === 'now' ? 'value' : name];
  const fallback = { now: 0, min: 0, max: element.matches(SLIDER) ? 100 : Infinity }[name];
  return parseFloat(element.getAttribute(`aria-value${name}`) ?? (native || String(fallback)));
}

const steps = (
  selector: string,
  name: string,
  keys: (subject: Subject) => string[],
  optional = false,
): Check => ({
  name: `${name} raise and lower the value`,
  optional,
  async run(subject) {
    const element = await subject.enter(selector);
    const [up = '', down = ''] = keys(subject);
    const moves = [
      [up, 1],
      [down, -1],
    ] as const;
    for (const [key, sign] of read(element, 'now') < read(element, 'max') ? moves : [...moves].reverse()) {
      const before = read(element, 'now');
      await subject.press(key);
      await subject.until(
        `a value ${sign > 0 ? 'above' : 'below'} ${before}`,
        () => (read(element, 'now') - before) * sign > 0,
      );
    }
  },
});

const shared = (selector: string, endsAreOptional = false): Check[] => [
  steps(selector, 'Up and Down', () => ['ArrowUp', 'ArrowDown']),
  steps(selector, 'Page Up and Page Down', () => ['PageUp', 'PageDown'], true),
  {
    name: 'Home and End set the lowest and highest value',
    optional: endsAreOptional,
    async run(subject) {
      const element = await subject.enter(selector);
      for (const [key, limit] of [
        ['End', 'max'],
        ['Home', 'min'],
      ] as const) {
        await subject.press(key);
        await subject.until(
          `the value ${read(element, limit)}`,
          () => read(element, 'now') === read(element, limit),
        );
      }
    },
  },
];

export const slider = [
  steps(SLIDER, 'the arrows along the line', ({ forward, back }) => [forward, back]),
  ...shared(SLIDER),
];
// A spin button need have no limits, and in a native one Home and End move the caret.
export const spinbutton = shared(SPINBUTTON, true);
