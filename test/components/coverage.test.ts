// @vitest-environment node
import { expect, test } from 'vitest';
import serverPage from '../../scripts/example/every-component.tsx?raw';
import * as kit from '../../src/index.js';

const joined = (files) => Object.values(files).join('');
const tests = joined(
  import.meta.glob('./*.browser.test.tsx', { query: '?raw', import: 'default', eager: true }),
);
const stories = joined(
  import.meta.glob('../../stories/**/*.stories.tsx', { query: '?raw', import: 'default', eager: true }),
);

// A provider renders no element to hold to the contract.
const components = Object.keys(kit).filter((name) => /^[A-Z]/.test(name) && !name.endsWith('Provider'));

test('every component calls the contract suite', () => {
  expect(components.filter((name) => !new RegExp(`describeContract\\(\\s*'${name}'`).test(tests))).toEqual(
    [],
  );
});

test('every component is on a docs page', () => {
  const documented = (name) => new RegExp(`(component: |subcomponents: {[^}]*\\b)${name}\\b`).test(stories);
  expect(components.filter((name) => !documented(name))).toEqual([]);
});

test('every component is rendered by a Server Component in the check of the example', () => {
  // These cannot work without a function, which a Server Component cannot pass.
  const needFunctions = ['CommandPalette', 'NavigableContainer', 'SuggestionList'];
  expect(components.filter((name) => !new RegExp(`<Q\\.${name}\\b`).test(serverPage))).toEqual(needFunctions);
});
