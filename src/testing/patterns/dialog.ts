import { findTabbable } from '../../a11y/focus-order.js';
import type { Check, Subject } from '../subject.js';

const DIALOG = 'dialog, [role=dialog], [role=alertdialog]';

/** The first button opens it. */
async function open(subject: Subject) {
  const opener = await subject.enter('button, [role=button]');
  await subject.press('Enter');
  const widget = await subject.until('focus in a dialog', () =>
    subject.focused?.closest<HTMLElement>(DIALOG),
  );
  return { opener, widget };
}

async function close(subject: Subject, { opener, widget }: Awaited<ReturnType<typeof open>>) {
  await subject.press('Escape');
  await subject.until('the dialog to close', () => !subject.all(DIALOG).includes(widget));
  await subject.reaches(opener);
}

export const dialog: Check[] = [
  {
    name: 'it takes focus, and Escape closes it and returns focus',
    run: async (subject) => close(subject, await open(subject)),
  },
  ...['Tab', 'Shift+Tab'].map((key): Check => ({
    name: `${key} stays inside it`,
    async run(subject) {
      const opened = await open(subject);
      for (let count = findTabbable(opened.widget).length + 1; count > 0; count--) {
        await subject.press(key);
        await subject.reaches(opened.widget);
      }
      await close(subject, opened);
    },
  })),
];
