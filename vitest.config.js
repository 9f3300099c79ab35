import { readFileSync } from 'node:fs';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { findChromium } from './scripts/find-chromium.js';
import { sourceAlias } from './scripts/source-alias.js';
import * as commands from './test/support/browser-commands.js';

const { dependencies } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));
const browserTests = 'test/**/*.browser.test.{ts,tsx}';
const storyTests = 'test/stories/*.browser.test.tsx';
const libraryTests = 'test/{checks,editor,library,storage}/**/*.test.{ts,tsx}';
const cliTests = 'test/**/*.cli.test.ts';
const slowCliTests =
  'test/{audit/apps,audit/content,audit/explore,audit/keyboard-rules,audit/live-page,audit/peers,audit/planted-faults,audit/storybook,editor/text-model}.cli.test.ts';

const launchOptions = await findChromium();

const inBrowser = (name, options) => ({
  extends: true,
  // Vite reloads the page when it meets a dependency that it has not bundled, which fails a running test.
  optimizeDeps: {
    include: [
      ...Object.keys(dependencies).filter((name) => !['tinyglobby', 'culori'].includes(name)),
      'entities/decode',
      'culori/fn',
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
      'react-hook-form',
      'storybook/internal/csf',
      'storybook/preview-api',
      'storybook/test',
    ],
  },
  test: {
    name,
    ...options,
    // Loading the modules afresh would take longer than most files' tests.
    isolate: false,
    setupFiles: ['test/support/browser-setup.ts'],
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      viewport: { width: 1200, height: 700 },
      provider: playwright({ launchOptions, actionTimeout: 10_000 }),
      instances: [{ browser: 'chromium' }],
      commands,
    },
  },
});

const withCommand = (name, options) => ({
  extends: true,
  test: { name, ...options, globalSetup: ['test/support/build-cli.js'], testTimeout: 240_000 },
});

export default defineConfig({
  oxc: { jsx: { runtime: 'automatic' } },
  resolve: { alias: sourceAlias },
  test: {
    testTimeout: 60_000,
    maxWorkers: 2,
    execArgv: ['--max-semi-space-size=64'],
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
          exclude: [browserTests, cliTests, libraryTests, 'test/orca/**'],
          setupFiles: ['@testing-library/jest-dom/vitest'],
        },
      },
      {
        extends: true,
        test: {
          name: 'library',
          environment: 'jsdom',
          // Loading the block library takes longer than most of these files' tests.
          isolate: false,
          include: [libraryTests],
          exclude: [browserTests, cliTests],
        },
      },
      withCommand('cli', { include: [cliTests], exclude: [slowCliTests] }),
      withCommand('slow-cli', { include: [slowCliTests] }),
      inBrowser('browser', { include: [browserTests], exclude: [storyTests], sequence: { groupOrder: 1 } }),
      // Storybook replaces `expect` and `focus` in the page that loads it.
      inBrowser('stories', { include: [storyTests] }),
    ],
  },
});
