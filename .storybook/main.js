import { mergeConfig } from 'vite';
import { sourceAlias } from '../scripts/source-alias.js';

// Stories load all of an editor at once, and as it comes that is about a hundred files for each page.
const groups = [
  { name: 'kit', priority: 2, test: /[\\/]src[\\/](a11y|components|i18n|editor[\\/]on-demand).*\.tsx?$/ },
  { name: 'editor', priority: 1, test: /[\\/]src[\\/](editor|library|storage)[\\/].*\.tsx?$/ },
];

// The components whose props and comments a docs page shows.
const DOCUMENTED =
  /\/(stories\/.*|src\/(components\/.*|rich-text\/rich-text|editor\/(editor|provider|.*\/(inserter|inspector))))\.tsx$/;

/** Left to itself, react-docgen parses every module, which is much of the wait for the editor's first story. */
function limitDocgen(plugin) {
  if (plugin?.name !== 'storybook:react-docgen-plugin') return plugin;
  return { ...plugin, transform: { filter: { id: DOCUMENTED }, handler: plugin.transform } };
}

export default {
  framework: '@storybook/react-vite',
  stories: ['../stories/introduction.mdx', '../stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { backgrounds: false, changeDetection: false, sidebarOnboardingChecklist: false },
  viteFinal: (config) =>
    mergeConfig(
      { ...config, plugins: config.plugins.map(limitDocgen) },
      {
        oxc: { jsx: { runtime: 'automatic' } },
        resolve: { alias: sourceAlias },
        // 'use client' means nothing in a Storybook, and each one would bring a warning.
        build: {
          reportCompressedSize: false,
          rolldownOptions: { checks: { moduleLevelDirective: false }, output: { codeSplitting: { groups } } },
        },
      },
    ),
};
