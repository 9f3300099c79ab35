import { virtual } from '@guidepup/virtual-screen-reader';
import { render, screen } from '@testing-library/react';
import { expect, onTestFinished, test } from 'vitest';
import { speak } from '../../src/a11y/speak.js';
import { recordAnnouncements } from '../../src/testing/index.js';
import { spoken } from '../support/spoken.js';

test('a screen reader hears each message, also a repeated one', async () => {
  await virtual.start({ container: document.body });
  onTestFinished(() => virtual.stop());
  const heard = async () => (await virtual.spokenPhraseLog()).filter((phrase) => phrase.includes('Saved'));
  speak('Saved');
  await expect.poll(heard).toEqual(['polite: Saved']);
  speak('Saved');
  await expect.poll(heard).toEqual(['polite: Saved', 'polite: Saved']);
  speak('Saved twice', 'assertive');
  await expect.poll(heard).toContain('assertive: Saved twice');
});

test('messages spoken together are all kept, and stay text', async () => {
  speak('One.');
  speak('<img src=x>');
  await expect.poll(spoken).toContain('One.<img src=x>');
});

test('while a modal dialog is open, the message is inside it', async () => {
  render(
    <dialog aria-label="Settings">
      <button>Close</button>
    </dialog>,
  );
  document.querySelector('dialog').showModal();
  speak('Copied');
  await expect
    .poll(() => screen.getByRole('dialog').querySelector('[aria-live]')?.textContent)
    .toBe('Copied');
});

test('a message goes when a modal opens, so that it is not said again when that closes', async () => {
  render(<dialog aria-label="Settings" />);
  speak('Reset');
  await expect.poll(spoken).toContain('Reset');
  document.querySelector('dialog').showModal();
  expect(spoken()).not.toContain('Reset');
});

test('a message whose event is cancelled is recorded, and no query finds it', async () => {
  const announcements = recordAnnouncements();
  document.addEventListener('quoin:speak', (event) => event.preventDefault(), { once: true });
  speak('Cancelled');
  speak('Kept');
  await screen.findByText('Kept');
  expect(screen.queryByText('Cancelled')).toBeNull();
  expect(announcements()).toEqual(['Cancelled', 'Kept']);
});
