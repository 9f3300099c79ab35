import { defineConfig } from 'vitest/config';
import { findFirefox } from './scripts/find-firefox.js';
import { commands } from './test/support/firefox/commands.js';
import { firefox } from './test/support/firefox/provider.js';
import base from './vitest.config.js';

const { projects, ...shared } = base.test;
const { optimizeDeps, test: inChromium } = projects.find(({ test }) => test.name === 'browser');

const editor =
  'autocomplete,block-selection,block-tools,dragging,find,history,inserter,keyboard-only,keys,list-view,moving,' +
  'nesting,ordinary-editing,paste,random-walk,text-selection,toolbar,views,writing';

/** The files that each `--mode` runs. Vitest's default mode is `test`. */
const files = {
  test: [
    'test/{a11y,blocks,components,html,rich-text,testing}/*.browser.test.{ts,tsx}',
    'test/host-page.browser.test.tsx',
    `test/editor/{${editor}}.browser.test.tsx`,
    'test/library/{nested,table,text,text-blocks}.browser.test.tsx',
  ],
  // The caret and the selection are where Firefox differs most.
  quick: [
    'test/components/{select-control,toolbar}.browser.test.tsx',
    'test/editor/{moving,text-selection}.browser.test.tsx',
  ],
  all: inChromium.include,
};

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
    include: files[mode],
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
