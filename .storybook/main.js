import { mergeConfig } from 'vite';
import { sourceAlias } from '../scripts/source-alias.js';
import { docsPlugin } from '../scripts/stories/docs-plugin.js';
import { readStoryFile } from '../scripts/stories/story-file.js';

// Stories load all of an editor at once, and as it comes that is about a hundred files for each page. A group
// also takes what its modules import, unless an earlier one has it, so the editor's comes last: the kit needs none of it.
const groups = [
  { name: 'kit', priority: 3, test: /[\\/](src[\\/](a11y|components|i18n)[\\/].*\.tsx?$|lucide-react)/ },
  { name: 'rich-text', priority: 2, test: /[\\/]src[\\/]rich-text[\\/].*\.tsx?$/ },
  { name: 'editor', priority: 1, test: /[\\/]src[\\/](editor|library|storage)[\\/].*\.tsx?$/ },
];

/** Makes a page's parts, hooks and functions places in it, which the sidebar's search finds. */
function indexParts(generator) {
  const getIndexAndStats = generator.getIndexAndStats.bind(generator);
  generator.getIndexAndStats = async () => {
    const result = await getIndexAndStats();
    for (const entry of Object.values(result.storyIndex.entries)) {
      if (entry.type === 'docs' && entry.importPath.endsWith('.stories.tsx')) {
        const { parts, functions } = readStoryFile(entry.importPath);
        entry.anchors = [
          ...parts.map(({ name }) => ({ id: name.toLowerCase(), title: name })),
          ...functions.map(({ name }) => ({
            id: `import-${name}`,
            title: name,
          })),
        ];
      }
    }
    return result;
  };
  return generator;
}

export default {
  framework: '@storybook/react-vite',
  stories: ['../stories/introduction.mdx', '../stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: {
    backgrounds: false,
    changeDetection: false,
    sidebarOnboardingChecklist: false,
    experimentalSearchDocsHeadings: true,
  },
  typescript: { reactDocgen: false },
  storyIndexGenerator: indexParts,
  viteFinal: (config) =>
    mergeConfig(config, {
      plugins: [docsPlugin()],
      oxc: { jsx: { runtime: 'automatic' } },
      // Only what the plugin adds imports it, so Vite would find it late, and reload the page.
      optimizeDeps: { include: ['storybook/internal/csf'] },
      resolve: { alias: sourceAlias },
      // 'use client' means nothing in a Storybook, and each one would bring a warning.
      build: {
        reportCompressedSize: false,
        rolldownOptions: { checks: { moduleLevelDirective: false }, output: { codeSplitting: { groups } } },
      },
    }),
};
