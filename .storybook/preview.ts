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
          'Editor',
          'Blocks',
          'Actions',
          'Fields',
          'Navigation',
          'Overlays',
          'Structure',
          'Feedback',
          'Content',
          'Behaviours',
        ],
      },
    },
  },
};
