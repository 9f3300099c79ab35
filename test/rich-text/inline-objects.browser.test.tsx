import { screen } from '@testing-library/react';
import { expect, onTestFinished, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { registerInlineObject, unregisterInlineObject } from '../../src/rich-text/index.js';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus } from '../support/focus.js';
import { press } from '../support/keys.js';
import { spoken } from '../support/spoken.js';
import { editing, input, paste, renderField } from './editing.js';

const DOT = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';
const image = (alt = 'A dot', width = 20) =>
  `<img class="wp-image-7" style="width: ${width}px;" src='${DOT}' alt="${alt}">`;

test('an inline image is selected, edited, deleted and brought back by keys', async () => {
  const field = editing(`a${image()}b`, 1);
  await press('ArrowRight');
  await expect.poll(spoken).toContain('Inline image selected: A dot. Press Enter to edit it.');
  await press('Enter');
  await expectFocus('textbox', 'Alternative text');
  await expectNoViolations();
  await press('x', 'Escape');
  await expectFocus('textbox', 'Note');
  expect(field.onChange).not.toHaveBeenCalled();

  await press('Enter', 'Mod+a', '"', 'Tab', '0', 'Enter');
  await expect.poll(spoken).toContain('Enter a number from 1 to 9999.');
  await press('Mod+a', '3', 'o', 'Enter');
  expect(document.activeElement).toHaveAccessibleDescription(/^Enter a number\./);
  await userEvent.keyboard('{Control>}a{/Control}३२px{Enter}');
  await field.expectValue(`a${image('&quot;', 32)}b`);
  await expectFocus('textbox', 'Note');
  await press('Backspace');
  await field.expectValue('ab');
  await expect.poll(spoken).toContain('Inline image removed.');
  await press('Mod+z', 'Mod+z');
  await field.expectValue(`a${image()}b`);
  expect(input(field.ref.current, 'deleteContentBackward')).toBe(true);
  await field.expectValue('ab');
  expect(field.onSubmit).not.toHaveBeenCalled();
});

test('the first click selects an image, and the toolbar edits it and adds another', async () => {
  const field = renderField(`a${image()}b`);
  await userEvent.click(screen.getByRole('img'));
  await userEvent.click(await screen.findByRole('button', { name: 'Edit Inline image' }));
  await userEvent.click(screen.getByRole('button', { name: 'Remove' }));
  await field.expectValue('ab');

  await userEvent.click(screen.getByRole('button', { name: 'More formats' }));
  await userEvent.click(screen.getByRole('menuitem', { name: 'Inline image' }));
  await expectFocus('textbox', 'Picture address');
  await userEvent.keyboard('javascript:a{Enter}');
  await expect.poll(spoken).toContain('not allowed');
  await userEvent.fill(document.activeElement, DOT);
  await press('Enter', 'c');
  await field.expectValue(`a<img style="width: 150px;" src="${DOT}" alt="">cb`);
});

test('a stored script address never loads, and a field that opts out takes no images', async () => {
  const stored = '<img src="javascript:a()" alt="x">';
  const field = editing(stored, 0, 1, { allowedObjects: [] });
  expect(screen.getByAltText('x')).not.toHaveAttribute('src');
  expect(field.handle.editObject()).toBe(false);
  field.handle.focus({ start: 1 });
  paste(field.ref.current, { html: 'a<img src="/dot.gif">' });
  await field.expectValue(`${stored}a`);
});

test('a registered object is one character, and an edit keeps what its form does not know', async () => {
  const settings = {
    title: 'Date',
    tagName: 'time',
    className: 'date',
    fields: [{ label: 'Text' }, { label: 'Day', attribute: 'datetime' }],
  };
  registerInlineObject('my/date', settings);
  onTestFinished(() => unregisterInlineObject('my/date'));
  const field = editing("a<time class='date' lang=en>May</time>b", 1);
  expect(field.handle.length).toBe(3);
  await press('ArrowRight', 'Enter', 'End', '<', 'Tab', '5', 'Enter');
  await field.expectValue('a<time class=\'date\' lang=en datetime="5">May&lt;</time>b');

  const register = (changes) => () => registerInlineObject('my/other', { ...settings, ...changes });
  expect(register({})).toThrow('"my/date" has the same markup');
  expect(register({ tagName: 'script' })).toThrow('its tagName must be');
  expect(register({ fields: [{ label: 'A', attribute: 'onclick' }] })).toThrow('the attribute "onclick"');
  expect(register({ fields: [] })).toThrow('to hold its text');
});

test('a link is set to open in a new tab, and back, by keys', async () => {
  const field = editing('<a rel=nofollow href=/a>one</a>', 1);
  await press('Mod+k', 'Tab');
  await expectFocus('checkbox', 'Open in a new tab');
  await press('Space', 'Enter');
  await field.expectValue('<a rel="nofollow noreferrer noopener" href=/a target="_blank">one</a>');
  await press('Mod+k', 'Tab', 'Space', 'Enter');
  await field.expectValue('<a rel="nofollow" href=/a>one</a>');
  await expectFocus('textbox', 'Note');
});
