// @vitest-environment node
import { afterEach, expect, test } from 'vitest';
import { createRegistry } from '../../src/blocks/index.js';
import { getDescription } from '../../src/editor/block-labels.js';
import { listItems } from '../../src/editor/inserter/items.js';
import { nameBlock } from '../../src/editor/list-view/block-name.js';
import { resetLocaleData, setLocaleData } from '../../src/i18n/index.js';

afterEach(() => resetLocaleData('acme'));

test('a variation from block.json is translated wherever it is named', () => {
  const registry = createRegistry();
  registry.registerBlockType('acme/note', {
    title: 'Note',
    description: 'An aside.',
    textdomain: 'acme',
    attributes: { tone: { type: 'string' } },
    variations: [
      { name: 'tip', title: 'Tip', description: 'Advice.', attributes: { tone: 'tip' }, isActive: ['tone'] },
    ],
  });
  const messages = {
    'block title\u0004Note': ['Notiz'],
    'block description\u0004An aside.': ['Nebenbei.'],
    'block variation title\u0004Tip': ['Tipp'],
    'block variation description\u0004Advice.': ['Ein Rat.'],
  };
  setLocaleData(messages, 'acme');
  expect(
    listItems(registry).map(({ title, type, variation }) => [title, getDescription(type, variation)]),
  ).toEqual([
    ['Notiz', 'Nebenbei.'],
    ['Tipp', 'Ein Rat.'],
  ]);
  expect(nameBlock(registry, registry.createBlock('acme/note', { tone: 'tip' })).title).toBe('Tipp');
});
