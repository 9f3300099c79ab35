// Storybook replaces the global `expect`, so a test that imports this takes `expect` from its own context.
import { composeStories, setProjectAnnotations } from '@storybook/react-vite';
import { cleanup, render } from '@testing-library/react';
import { userEvent, within } from 'storybook/test';
import { appearance } from '../../.storybook/appearance.js';
import { loadEverything } from '../../src/editor/on-demand.js';

/** Every story file, as `[path, load]`. A new one is found with no list to keep. */
export const storyFiles = Object.entries(import.meta.glob('../../stories/**/*.stories.tsx')).map(
  ([path, load]) => [
    path.replace('../../', ''),
    async () => {
      const file = await load();
      // As Storybook's loader does. The file may be the first to import the editor.
      await loadEverything();
      return file;
    },
  ],
);

/** Runs a story's play function, with what Storybook gives it. */
export const play = (Story, canvasElement) =>
  Story.play?.({ canvasElement, canvas: within(canvasElement), userEvent });

/** Shows each story of a file in turn, after its play function, and calls `check(name, container)`. */
export async function eachStory(load, globals, check) {
  setProjectAnnotations([appearance, { initialGlobals: globals }]);
  for (const [name, Story] of Object.entries(composeStories(await load()))) {
    const { container } = render(<Story />);
    await play(Story, container);
    await Promise.allSettled(
      [...container.querySelectorAll('img[src]:not([loading=lazy])')].map((image) => image.decode()),
    );
    await check(name, container);
    cleanup();
  }
}
