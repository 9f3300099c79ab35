import { screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { readAverageColor } from '../../src/library/cover/average-color.js';
import { lighthouseClip } from '../../stories/pictures/index.js';
import { click, cover, editing, p, selectBlock } from '../editor/editing.js';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus } from '../support/focus.js';
import { registry } from './markup.js';

const savedCover = ({ registry, markup }) => registry.parse(markup)[0];

async function addCover() {
  const editor = await editing();
  await click('Add block');
  await click('Cover');
  return editor;
}

const plain = (color) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="20" height="10"><rect width="20" height="10" fill="${color}"/></svg>`)}`;

const coverWith = (attributes) =>
  registry.serialize(registry.createBlock('core/cover', attributes, registry.parse(p('one'))));

async function giveAddress(button, url) {
  await click(button);
  await userEvent.fill(screen.getByRole('textbox', { name: 'Address' }), url);
  await userEvent.keyboard('{Enter}');
}

test('a new cover takes a picture and is ready for typing, and one undo goes back to the choice', async () => {
  const editor = await addCover();
  await giveAddress('From address', plain('#fff'));
  await expectFocus('textbox', 'Paragraph');
  await editor.type('Hi');
  expect(savedCover(editor)).toMatchObject({
    isValid: true,
    attributes: { url: plain('#fff'), dimRatio: 50, isDark: false },
    innerBlocks: [{ attributes: { content: 'Hi' } }],
  });
  await editor.press('Mod+z', 'Mod+z');
  expect(savedCover(editor).innerBlocks).toEqual([]);
  expect(screen.getByRole('button', { name: 'Use a colour' })).toBeDefined();
  await editor.press('Mod+Shift+Z');
  expect(savedCover(editor).innerBlocks).toHaveLength(1);
});

test('the text follows the picture and the overlay, in their undo step, and never on opening', async () => {
  // Saved as dark, though it is light.
  const editor = await editing(coverWith({ url: plain('#fff'), dimRatio: 10 }));
  await selectBlock('Cover');
  await expectNoViolations();
  expect(editor.changes).toEqual([]);
  screen.getByRole('slider', { name: 'Overlay opacity' }).focus();
  await editor.press('ArrowRight');
  await expect.poll(() => savedCover(editor).attributes).toMatchObject({ dimRatio: 20, isDark: false });
  expect(getComputedStyle(screen.getByText('one')).color).toBe('rgb(17, 17, 17)');
  expect(getComputedStyle(document.querySelector('.wp-block-cover__background')).opacity).toBe('0.2');
  const light = editor.markup;

  await giveAddress('Replace', plain('#135'));
  await expect.poll(() => savedCover(editor).attributes).toMatchObject({ url: plain('#135'), isDark: true });
  await expectFocus('button', 'Replace');
  await editor.press('Mod+z');
  expect(editor.markup).toBe(light);
  await editor.press('Mod+z');
  expect(editor.markup).toBe(editor.original);
});

test('a preset colour and a gradient take each other’s place', async () => {
  const settings = {
    color: {
      palette: [{ slug: 'sand', name: 'Dune', color: '#ffeecc' }],
      gradients: [{ slug: 'night', name: 'Deep water', gradient: 'linear-gradient(#001,#224)' }],
    },
  };
  const editor = await editing(
    { theme: { version: 3, settings } },
    coverWith({ customOverlayColor: '#123' }),
  );
  await selectBlock('Cover');
  await click(/^Overlay colour/);
  await userEvent.click(screen.getByLabelText('Dune'));
  expect(editor.markup).toContain('{"overlayColor":"sand","isUserOverlayColor":true,"isDark":false}');
  await editor.press('Escape');
  await click(/^Overlay gradient/);
  await click('Deep water', 'option');
  expect(savedCover(editor).attributes).toMatchObject({ gradient: 'night', isDark: true });
  expect(editor.markup).not.toContain('sand');
});

test('a video is measured and stands still, and a picture that cannot be read has no colour', async () => {
  const editor = await editing(cover(p('one')));
  await selectBlock('Cover');
  await giveAddress('Replace', lighthouseClip);
  await expect.poll(() => savedCover(editor).attributes.backgroundType).toBe('video');
  expect(editor.markup).toContain('autoplay');
  expect(document.querySelector('.wp-block-cover video')).toMatchObject({ paused: true, autoplay: false });
  expect(await readAverageColor(document, lighthouseClip, true)).toMatchObject({ a: 1 });
  expect(await readAverageColor(document, plain('#f00'), false)).toEqual({ r: 255, g: 0, b: 0, a: 1 });
  expect(await readAverageColor(document, 'data:image/png;base64,AAAA', false)).toBeUndefined();
});

test('the focal point is moved by keys, and undo reverts it with focus where it was', async () => {
  const editor = await editing(cover(p('one')));
  await selectBlock('Cover');
  screen.getByRole('slider', { name: /Focal point/ }).focus();
  await editor.press('Shift+ArrowRight', 'ArrowUp');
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

test('height, position and a fixed background show in the canvas and are saved', async () => {
  const editor = await editing(cover(p('one')));
  const block = screen.getByRole('group', { name: 'Cover' });
  await selectBlock('Cover');
  await click('Minimum height', 'spinbutton');
  await editor.type('240');
  expect(block.offsetHeight).toBe(240);
  block.focus();
  await editor.press('Tab', 'ArrowDown');
  await expectFocus('separator', 'Cover height');
  expect(block.offsetHeight).toBe(250);
  await click('Full height');
  expect(block.offsetHeight).toBe(innerHeight);
  await click('Full height');
  await click(/bottom right/i, 'radio');
  await userEvent.click(screen.getByLabelText('Fixed background'));
  expect(screen.queryByRole('slider', { name: /Focal point/ })).toBeNull();
  expect(getComputedStyle(block.querySelector('div.has-parallax')).backgroundImage).toContain('svg');
  expect(savedCover(editor)).toMatchObject({
    isValid: true,
    attributes: { minHeight: 250, minHeightUnit: 'px', contentPosition: 'bottom right', hasParallax: true },
  });
});
