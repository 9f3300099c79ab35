import type { Check } from '../subject.js';

export const button: Check[] = ['Enter', 'Space'].map((key) => ({
  name: `${key} presses it`,
  async run(subject) {
    const element = await subject.enter('button, [role=button]');
    let isPressed = false;
    element.addEventListener('click', () => (isPressed = true));
    await subject.press(key);
    await subject.until('a click', () => isPressed);
  },
}));

const toggles = (key: string, selector: string, on: string): Check => ({
  name: `${key} turns it on and off`,
  async run(subject) {
    const element = await subject.enter(selector);
    const was = element.matches(on);
    for (const expected of [!was, was]) {
      await subject.press(key);
      await subject.until(`it to be ${expected ? 'on' : 'off'}`, () => element.matches(on) === expected);
      await subject.reaches(element);
    }
  },
});

const checked = ':checked, [aria-checked=true]';
export const checkbox = [toggles('Space', '[type=checkbox], [role=checkbox]', checked)];
export const switchControl = [
  toggles('Space', '[role=switch]', checked),
  { ...toggles('Enter', '[role=switch]', checked), optional: true },
];
export const disclosure = ['Enter', 'Space'].map((key) =>
  toggles(key, '[aria-expanded], summary', '[aria-expanded=true], [open] > summary'),
);
