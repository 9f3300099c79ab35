import { defineConfig } from 'vitest/config';
import { sourceAlias } from './scripts/source-alias.js';

export default defineConfig({
  oxc: { jsx: { runtime: 'automatic' } },
  resolve: { alias: sourceAlias },
  test: {
    name: 'orca',
    include: ['test/orca/**/*.orca.test.ts'],
    globalSetup: ['test/support/build-cli.js'],
    // The files share one Orca and one browser.
    isolate: false,
    maxWorkers: 1,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { requireAssertions: true, poll: { timeout: 10_000, interval: 20 } },
  },
});
