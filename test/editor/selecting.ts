import { commands } from 'vitest/browser';
import { FieldText } from '../../src/editor/selection/field-text.js';

/** The text that is painted as selected across blocks. */
export const highlighted = (view = window) =>
  [...(view.CSS.highlights.get('quoin-selection') ?? [])].map(String).join('');

export const tinted = () =>
  [...document.querySelectorAll('[data-in-selection]')].map((one) => one.dataset.type);

/** Where on the screen the `|` is, in the field that has this text. */
export function pointAt(marked) {
  const field = [...document.querySelectorAll('.quoin-rich-text')].find(
    (one) => one.textContent === marked.replace('|', ''),
  );
  const { left, top, height } = new FieldText(field).box(marked.indexOf('|'));
  return { x: left + 1, y: top + height / 2 };
}

export async function drag(from, to) {
  await commands.mouse(pointAt(from), 'down');
  await commands.mouse(pointAt(to));
  await commands.mouse(pointAt(to), 'up');
}

/** Presses Mod+C or Mod+X, and gives what it put on the clipboard. */
export async function copyWith(editor, keys) {
  const copied = {};
  const read = ({ clipboardData }) =>
    Object.assign(copied, {
      html: clipboardData.getData('text/html'),
      text: clipboardData.getData('text/plain'),
    });
  for (const type of ['copy', 'cut']) window.addEventListener(type, read);
  await editor.press(keys);
  for (const type of ['copy', 'cut']) window.removeEventListener(type, read);
  return copied;
}
