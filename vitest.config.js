import { readFileSync } from 'node:fs';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { findChromium } from './scripts/find-chromium.js';
import * as commands from './test/support/browser-commands.js';

const { dependencies } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));
const browserTests = 'test/**/*.browser.test.{ts,tsx}';

const cliTests = 'test/**/*.cli.test.ts';

export default defineConfig({
  oxc: { jsx: { runtime: 'automatic' } },
  test: {
    testTimeout: 60_000,
    maxWorkers: 2,
    expect: { requireAssertions: true, poll: { timeout: 10_000, interval: 20 } },
    provide: { hasCorpus: Boolean(process.env.QUOIN_CORPUS) },
    setupFiles: ['test/support/setup.ts'],
    projects: [
      {
        extends: true,
        test: {
          name: 'jsdom',
          environment: 'jsdom',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: [browserTests, cliTests],
          setupFiles: ['@testing-library/jest-dom/vitest'],
        },
      },
      {
        extends: true,
        test: {
          name: 'cli',
          include: [cliTests],
          globalSetup: ['test/support/build-cli.js'],
          testTimeout: 240_000,
          sequence: { groupOrder: 2 },
        },
      },
      {
        extends: true,
        // Vite reloads the page when it meets a dependency that it has not bundled, which fails a running test.
        optimizeDeps: {
          include: [
            ...Object.keys(dependencies),
            'entities/decode',
            'colord/plugins/a11y',
            'colord/plugins/names',
            'react',
            'react/jsx-runtime',
            'react/jsx-dev-runtime',
            'react-dom',
            'react-dom/client',
            'react-dom/server',
            '@guidepup/virtual-screen-reader',
            '@storybook/react-vite',
            '@testing-library/react',
            'axe-core',
            'fast-check',
            'storybook/test',
          ],
        },
        test: {
          name: 'browser',
          // Loading the modules afresh would take longer than most files' tests.
          isolate: false,
          include: [browserTests],
          setupFiles: ['test/support/browser-setup.ts'],
          sequence: { groupOrder: 1 },
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            viewport: { width: 1200, height: 700 },
            provider: playwright({ launchOptions: await findChromium(), actionTimeout: 10_000 }),
            instances: [{ browser: 'chromium' }],
            commands,
          },
        },
      },
    ],
  },
});
