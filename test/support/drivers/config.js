import { defineConfig } from 'vitest/config';
import base from '../../../vitest.config.js';
import { commands } from './commands.js';
import { provider } from './provider.js';

const { projects, ...shared } = base.test;
const { optimizeDeps, test: inChromium } = projects.find(({ test }) => test.name === 'browser');

const editor =
  'autocomplete,block-selection,block-tools,dragging,find,history,host,inserter,keyboard-only,keys,list-view,moving,' +
  'nesting,ordinary-editing,paste,random-walk,text-selection,toolbar,views,writing';

const kitAndWriting = [
  'test/{a11y,blocks,components,html,rich-text,testing}/*.browser.test.{ts,tsx}',
  'test/host-page.browser.test.tsx',
  `test/editor/{${editor}}.browser.test.tsx`,
  'test/library/{nested,table,text,text-blocks}.browser.test.tsx',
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

/** A config that runs Chromium's test files in another browser. `quick` lists those of `--mode quick`, less the tests named. */
export const configFor = (browser, { launch, quick, quickLeavesOut }) =>
  defineConfig(({ mode }) => ({
    ...base,
    optimizeDeps: { include: [...optimizeDeps.include, '@vitest/browser/locators'] },
    test: {
      ...shared,
      ...inChromium,
      name: browser,
      // Vitest's default mode is `test`.
      include: { test: kitAndWriting, quick, all: inChromium.include }[mode],
      testNamePattern: mode === 'quick' && quickLeavesOut ? `^(?!.*${quickLeavesOut.source})` : undefined,
      setupFiles: [...shared.setupFiles, ...inChromium.setupFiles],
      reporters: ['default', listSkipped],
      browser: {
        ...inChromium.browser,
        provider: provider(browser, launch),
        instances: [{ browser }],
        commands,
      },
    },
  }));
