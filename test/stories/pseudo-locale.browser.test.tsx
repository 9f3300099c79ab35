import { composeStories, setProjectAnnotations } from '@storybook/react-vite';
import { cleanup, render } from '@testing-library/react';
import { test } from 'vitest';
import { appearance } from '../../.storybook/appearance.js';
import { storyFiles } from '../support/stories.js';

const sources = import.meta.glob('../../stories/**/*.{ts,tsx}', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const attributes = [
  'aria-label',
  'aria-roledescription',
  'aria-valuetext',
  'aria-placeholder',
  'placeholder',
  'title',
  'alt',
];

// The words of a date come from `Intl`, in the field's locale, and not from a translation.
const dateWords =
  Array.from({ length: 24 }, (_, index) =>
    new Date(2027, 0, 1 + index * 15).toLocaleDateString('en', { dateStyle: 'full' }),
  ).join() + ' month/day/year Tag.Monat.Jahr';

/** Words that are shown or spoken outside the pseudo-locale's brackets. */
function plainWords(container) {
  const walker = document.createTreeWalker(container, NodeFilter.SHOW_TEXT);
  const texts = [...container.querySelectorAll('*')].flatMap((element) =>
    attributes.map((name) => element.getAttribute(name) ?? ''),
  );
  while (walker.nextNode())
    if (!walker.currentNode.parentElement.closest('style')) texts.push(walker.currentNode.data);
  return texts.flatMap(
    (text) =>
      text
        .replace(/⟦.*⟧/gs, '')
        .toLowerCase()
        .match(/[a-z]{4,}/g) ?? [],
  );
}

// The gallery's words are those of the other files.
test.for(storyFiles.filter(([path]) => !path.startsWith('stories/gallery/')))(
  'in the pseudo-locale, the only plain words in %s are its own',
  async ([path, load], { expect }) => {
    setProjectAnnotations([appearance, { initialGlobals: { locale: 'pseudo' } }]);
    const own = Object.entries(sources).filter(
      ([file]) => file.endsWith(path) || !file.endsWith('.stories.tsx'),
    );
    const written = own.map(([, source]) => source.toLowerCase()).join('') + dateWords.toLowerCase();
    // Without play functions, which find things by their English names.
    for (const [name, Story] of Object.entries(composeStories(await load()))) {
      const escaped = plainWords(render(<Story />).container).filter((word) => !written.includes(word));
      expect.soft([...new Set(escaped)], name).toEqual([]);
      cleanup();
    }
  },
);
