import { mergeConfig } from 'vite';

// Stories load all of an editor at once, and as it comes that is about a hundred files for each page.
const groups = [
  { name: 'kit', priority: 2, test: /[\\/]src[\\/](a11y|components|i18n|editor[\\/]on-demand).*\.tsx?$/ },
  { name: 'editor', priority: 1, test: /[\\/]src[\\/](editor|library|storage)[\\/].*\.tsx?$/ },
];

export default {
  framework: '@storybook/react-vite',
  stories: ['../stories/introduction.mdx', '../stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { backgrounds: false, changeDetection: false, sidebarOnboardingChecklist: false },
  viteFinal: (config) =>
    mergeConfig(config, {
      oxc: { jsx: { runtime: 'automatic' } },
      // 'use client' means nothing in a Storybook, and each one would bring a warning.
      build: {
        reportCompressedSize: false,
        rolldownOptions: { checks: { moduleLevelDirective: false }, output: { codeSplitting: { groups } } },
      },
    }),
};
