import { appearance } from './appearance.js';
import { DocsPage } from './docs-page.js';

export default {
  ...appearance,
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
