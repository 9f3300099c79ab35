import { mergeConfig } from 'vite';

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
      build: { reportCompressedSize: false, rolldownOptions: { checks: { moduleLevelDirective: false } } },
    }),
};
