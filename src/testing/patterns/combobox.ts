import type { Check, Subject } from '../subject.js';
import { isEnabled, moveTo } from './line.js';

async function open(subject: Subject, key: string) {
  const field = await subject.enter('[role=combobox]');
  await subject.press(key);
  const popup = await subject.until(
    'aria-expanded="true", and aria-controls naming the popup',
    () => field.matches('[aria-expanded=true]') && subject.related(field, 'aria-controls'),
  );
  return { field, popup };
}

async function openOnOption(subject: Subject) {
  const { field, popup } = await open(subject, 'ArrowDown');
  await subject.until('some options', () => subject.all('[role=option]', popup).length > 1);
  if (!popup.contains(subject.current)) await subject.press('ArrowDown');
  const option = await subject.until('focus on an option', () => subject.current?.closest('[role=option]'));
  return { field, option, options: subject.all('[role=option]', popup).filter(isEnabled) };
}

async function closesWith(subject: Subject, key: string, field: HTMLElement) {
  await subject.press(key);
  await subject.until('the popup to close', () => field.matches('[aria-expanded=false]'));
  await subject.reaches(field);
}

export const combobox: Check[] = [
  {
    name: 'Down opens the list, the arrows move in it, and Escape closes it',
    async run(subject) {
      const { field, option, options } = await openOnOption(subject);
      const index = options.findIndex((other) => other === option);
      const [there, back, step] =
        index + 1 < options.length
          ? (['ArrowDown', 'ArrowUp', 1] as const)
          : (['ArrowUp', 'ArrowDown', -1] as const);
      await moveTo(subject, there, options[index + step]);
      await moveTo(subject, back, option);
      await closesWith(subject, 'Escape', field);
    },
  },
  {
    name: 'Enter accepts the option',
    async run(subject) {
      await closesWith(subject, 'Enter', (await openOnOption(subject)).field);
    },
  },
  {
    name: 'Tab leaves and closes it',
    async run(subject) {
      const { field } = await openOnOption(subject);
      await subject.press('Tab');
      await subject.until(
        'focus to leave, and the popup to close',
        () => subject.focused !== field && field.matches('[aria-expanded=false]'),
      );
    },
  },
  {
    name: 'Up opens the list on an option',
    optional: true,
    async run(subject) {
      const { popup } = await open(subject, 'ArrowUp');
      await subject.reaches(popup);
    },
  },
  {
    name: 'Alt+Down opens the list, and Alt+Up closes it',
    optional: true,
    async run(subject) {
      await closesWith(subject, 'Alt+ArrowUp', (await open(subject, 'Alt+ArrowDown')).field);
    },
  },
];
