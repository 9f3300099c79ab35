import { appearance } from './appearance.js';
import { DocsFrame } from './docs-frame.js';
import { DocsPage } from './docs-page.js';

// A story's links lead into an app that is not here, and following one would put an error page in Storybook's place.
addEventListener('click', (event) => {
  const link = event.target.closest?.('.story-page a[href]:not([target], [download])');
  if (link?.origin === location.origin) event.preventDefault();
});

export default {
  ...appearance,
  // A story is checked as soon as it has rendered, so no part of an editor may still be on its way.
  loaders: [
    async ({ title }) => {
      if (/^(Editor|Block library)\//.test(title))
        await (await import('../src/editor/on-demand.js')).loadEverything();
    },
  ],
  tags: ['autodocs'],
  parameters: {
    docs: { container: DocsFrame, page: DocsPage },
    options: {
      storySort: {
        method: 'alphabetical',
        order: [
          'Gallery',
          'Introduction',
          'Components',
          [
            'Actions',
            'Text and numbers',
            'Dates',
            'Choices',
            'Design',
            'Files',
            'Data',
            'Navigation',
            'Overlays',
            'Structure',
            'Feedback',
            'Behaviours',
            'Theming',
          ],
          'Editor',
          [
            'Overview',
            'Inserter',
            'Block toolbar',
            'Inspector',
            'Selection',
            'Getting about',
            'Accessibility checks',
            'Saving',
            'Markup',
            'Plugins and tour',
            'Your own arrangement',
          ],
          'Block library',
          [
            'Basics',
            'Code and asides',
            'Table',
            'Pictures',
            'Covers, players and files',
            'Widgets',
            'Stored content',
            'Patterns and dynamic blocks',
          ],
        ],
      },
    },
  },
};
