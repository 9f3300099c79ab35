import { defineConfig } from 'vitest/config';
import { findFirefox } from './scripts/find-firefox.js';
import { commands } from './test/support/firefox/commands.js';
import { firefox } from './test/support/firefox/provider.js';
import base from './vitest.config.js';

const { projects, ...shared } = base.test;
const { optimizeDeps, test: inChromium } = projects.find(({ test }) => test.name === 'browser');

/** What runs without `--mode all`. */
const core = [
  'test/components/{combobox-control,modal,toolbar,tree-grid}.browser.test.tsx',
  'test/editor/writing.browser.test.tsx',
];

/** Vitest's own report only counts them. */
const listSkipped = {
  onTestRunEnd(modules) {
    for (const test of modules.flatMap(({ children }) => [...children.allTests('skipped')])) {
      const { note } = test.result();
      if (note) console.log(`Skipped: ${test.module.relativeModuleId} > ${test.fullName} (${note})`);
    }
  },
};

export default defineConfig(({ mode }) => ({
  ...base,
  optimizeDeps: { include: [...optimizeDeps.include, '@vitest/browser/locators'] },
  test: {
    ...shared,
    ...inChromium,
    name: 'firefox',
    include: mode === 'all' ? inChromium.include : core,
    setupFiles: [...shared.setupFiles, ...inChromium.setupFiles],
    reporters: ['default', listSkipped],
    browser: {
      ...inChromium.browser,
      provider: firefox(findFirefox()),
      instances: [{ browser: 'firefox' }],
      commands,
    },
  },
}));
