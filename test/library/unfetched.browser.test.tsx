import { render, screen, within } from '@testing-library/react';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { BlockCanvas, EditorProvider } from '../../src/editor/index.js';
import { createMemoryStorage } from '../../src/storage/index.js';

// The setup fetches every part that is known when a test begins, so this file has one test, and imports blocks in it.
test('a menu can be chosen by keyboard in a post that opened with no controls fetched', async () => {
  const { coreRegistry } = await import('../editor/markup.js');
  const storage = createMemoryStorage({ menus: [{ id: 3, title: 'Main', content: '' }] });
  render(
    <EditorProvider
      label="Post"
      registry={coreRegistry()}
      storage={storage}
      savesPost={false}
      defaultValue="<!-- wp:navigation /-->"
    >
      <BlockCanvas />
    </EditorProvider>,
  );
  // The block's toolbar has a button of the same name.
  const canvas = within(document.querySelector('.quoin-canvas__content'));
  const findButton = () => canvas.findByRole('button', { name: 'Choose a menu' });
  const standIn = await findButton();
  const { width, height } = standIn.getBoundingClientRect();
  standIn.focus();
  await userEvent.keyboard('{ArrowDown}');
  await screen.findByRole('menuitemradio', { name: 'Main' });
  await expect.poll(() => document.activeElement.textContent).toBe('Create a new menu');
  expect(standIn.isConnected).toBe(false);

  await userEvent.keyboard('{Escape}');
  const button = await findButton();
  await expect.poll(() => document.activeElement).toBe(button);
  expect(button.getBoundingClientRect().width).toBeCloseTo(width);
  expect(button.getBoundingClientRect().height).toBeCloseTo(height);
});
