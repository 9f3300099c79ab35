import { screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { click, cover, editing, p, PICTURE, selectBlock } from '../editor/editing.js';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus } from '../support/focus.js';

const savedCover = ({ registry, markup }) => registry.parse(markup)[0];

async function addCover() {
  const editor = await editing();
  await click('Add block');
  await click('Cover');
  return editor;
}

test('a new cover takes a picture and is ready for typing, and one undo goes back to the choice', async () => {
  const editor = await addCover();
  await userEvent.fill(document.activeElement, PICTURE);
  await editor.press('Enter');
  await expectFocus('textbox', 'Paragraph');
  await editor.type('Hi');
  expect(savedCover(editor)).toMatchObject({
    isValid: true,
    attributes: { url: PICTURE, dimRatio: 50 },
    innerBlocks: [{ attributes: { content: 'Hi' } }],
  });
  await editor.press('Mod+z', 'Mod+z');
  expect(savedCover(editor).innerBlocks).toEqual([]);
  expect(screen.getByRole('button', { name: 'Use a colour' })).toBeDefined();
  await editor.press('Mod+Shift+Z');
  expect(savedCover(editor).innerBlocks).toHaveLength(1);
});

test('a light colour gets dark text', async () => {
  const editor = await addCover();
  await click('Use a colour');
  await editor.type('Hi');
  await selectBlock('Cover');
  await userEvent.fill(screen.getByLabelText('Overlay colour'), '#ffeecc');
  expect(savedCover(editor).attributes).toMatchObject({ customOverlayColor: '#ffeecc', isDark: false });
  expect(getComputedStyle(screen.getByText('Hi')).color).toBe('rgb(17, 17, 17)');
});

test('the focal point is moved by keys, and undo reverts it with focus where it was', async () => {
  const editor = await editing(cover(p('one')));
  await selectBlock('Cover');
  await expectNoViolations();
  await editor.press('Tab', 'Tab', 'Shift+ArrowRight', 'ArrowUp');
  const picker = document.activeElement;
  expect(savedCover(editor)).toMatchObject({
    isValid: true,
    attributes: { focalPoint: { x: 0.6, y: 0.49 } },
  });
  expect(document.querySelector('.wp-block-cover img').style.objectPosition).toBe('60% 49%');
  await editor.press('Mod+z');
  expect(editor.markup).toBe(editor.original);
  expect(document.activeElement).toBe(picker);
  expect(screen.getByRole('group', { name: 'Cover' }).hasAttribute('data-selected')).toBe(true);
});

test('the canvas follows a drag of the focal point, which is saved once, at its end', async () => {
  const editor = await editing(cover(p('one')));
  await selectBlock('Cover');
  const picture = await vi.waitUntil(() =>
    screen.getByRole('slider', { name: /Focal point/ }).querySelector('img'),
  );
  const { left, top, width, height } = picture.getBoundingClientRect();
  const corner = { x: left - 4, y: top - 4 };
  await commands.mouse({ x: left + width / 2, y: top + height / 2 }, 'down');
  await commands.mouse(corner);
  await expect.poll(() => document.querySelector('.wp-block-cover img').style.objectPosition).toBe('0% 0%');
  expect(editor.changes).toEqual([]);
  await commands.mouse(corner, 'up');
  expect(editor.changes).toHaveLength(1);
  expect(savedCover(editor).attributes.focalPoint).toEqual({ x: 0, y: 0 });
});

test('overlay opacity and height show in the canvas and are saved', async () => {
  const editor = await editing(cover(p('one')));
  await selectBlock('Cover');
  screen.getByRole('slider', { name: 'Overlay opacity' }).focus();
  await editor.press('ArrowRight', 'ArrowRight');
  await click('Minimum height', 'spinbutton');
  await editor.type('240');
  expect(getComputedStyle(document.querySelector('.wp-block-cover__background')).opacity).toBe('0.7');
  expect(screen.getByRole('group', { name: 'Cover' }).offsetHeight).toBe(240);
  expect(savedCover(editor)).toMatchObject({ isValid: true, attributes: { dimRatio: 70, minHeight: 240 } });
});
