import { loadEverything } from '../src/editor/on-demand.js';
import { appearance } from './appearance.js';
import { DocsPage } from './docs-page.js';

export default {
  ...appearance,
  // A story is checked as soon as it has rendered, so no part of an editor may still be on its way.
  loaders: [loadEverything],
  tags: ['autodocs'],
  parameters: {
    docs: { page: DocsPage },
    options: {
      storySort: {
        order: [
          'Introduction',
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
          'Components',
          [
            'Theming',
            'Actions',
            'Text and numbers',
            'Choices',
            'Design',
            'Files',
            'Navigation',
            'Overlays',
            'Structure',
            'Feedback',
            'Behaviours',
          ],
        ],
      },
    },
  },
};
