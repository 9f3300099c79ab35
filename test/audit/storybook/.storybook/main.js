export default {
  framework: '@storybook/react-vite',
  stories: ['../*.stories.tsx'],
  core: { disableTelemetry: true },
  typescript: { reactDocgen: false },
  viteFinal: (config) => ({ ...config, oxc: { jsx: { runtime: 'automatic' } } }),
};
