import { composeStories, setProjectAnnotations } from '@storybook/react-vite';
import { cleanup, render } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { appearance } from '../.storybook/appearance.js';
import { findViolations } from './support/axe.js';

const files = Object.entries(import.meta.glob('../stories/**/*.stories.tsx'));

async function show(Story) {
  const { container } = render(<Story />);
  await Story.play?.({ canvasElement: container });
  await Promise.allSettled([...container.querySelectorAll('img[src]')].map((image) => image.decode()));
}

describe.each(files)('%s', (_path, load) => {
  test('has a docs page with a keyboard table', async () => {
    const { default: meta } = await load();
    expect(meta.component).toBeDefined();
    expect(meta.parameters.keyboard).toBeInstanceOf(Array);
  });

  test.each(['light', 'dark'])('passes axe in %s', async (theme) => {
    setProjectAnnotations([appearance, { initialGlobals: { theme } }]);
    for (const [name, Story] of Object.entries(composeStories(await load()))) {
      await show(Story);
      expect(document.body.dataset.quoinTheme).toBe(Story.globals.theme);
      expect.soft(await findViolations(), name).toEqual([]);
      cleanup();
    }
  });
});
