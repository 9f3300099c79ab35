// @vitest-environment node
import { expect, test, vi } from 'vitest';
import { createRegistry } from '../../src/blocks/index.js';
import { isAllowedInside } from '../../src/blocks/placement.js';

const names = (list) => list.map(({ name }) => name);

test('styles can be added before their type, replaced and taken away', () => {
  const registry = createRegistry();
  registry.registerBlockStyle(['acme/a', 'acme/b'], { name: 'round' });
  registry.registerBlockType('acme/a', { title: 'A', styles: [{ name: 'plain' }, { name: 'bold' }] });
  registry.registerBlockStyle('acme/a', { name: 'plain', label: 'Plainer' });
  registry.unregisterBlockStyle('acme/a', 'bold');
  expect(registry.getBlockStyles('acme/a')).toEqual([{ name: 'plain', label: 'Plainer' }, { name: 'round' }]);
  expect(createRegistry().getBlockStyles('acme/a')).toEqual([]);
});

test('variations have scopes, and the active one is the most exact', () => {
  const registry = createRegistry();
  const flex = { name: 'row', attributes: { layout: { type: 'flex' } }, isActive: ['layout.type'] };
  registry.registerBlockType('acme/a', { title: 'A', variations: [flex] });
  registry.registerBlockVariation('acme/a', [
    {
      name: 'stack',
      scope: ['transform'],
      attributes: { layout: { type: 'flex', down: true } },
      isActive: ['layout.type', 'layout.down'],
    },
    { name: 'bare', isActive: ({ layout }) => !layout },
  ]);
  const active = (layout) => registry.getActiveBlockVariation('acme/a', { layout })?.name;
  expect([{ type: 'flex' }, { type: 'flex', down: true }, undefined, {}].map(active)).toEqual([
    'row',
    'stack',
    'bare',
    undefined,
  ]);
  expect(names(registry.getBlockVariations('acme/a', 'inserter'))).toEqual(['row', 'bare']);
  registry.unregisterBlockVariation('acme/a', 'row');
  expect(names(registry.getBlockVariations('acme/a'))).toEqual(['stack', 'bare']);
});

test('categories and collections belong to one registry, which reports each change', () => {
  const registry = createRegistry();
  const listener = vi.fn();
  registry.subscribe(listener);
  registry.setCategories([...registry.getCategories(), { slug: 'shop', title: 'Shop' }]);
  registry.registerBlockCollection('acme', { title: 'Acme' });
  expect([registry.getCategories().at(-1).slug, [...registry.getCollections().keys()]]).toEqual([
    'shop',
    ['acme'],
  ]);
  expect(createRegistry().getCategories().at(-1).slug).toBe('reusable');
  registry.unregisterBlockCollection('acme');
  expect([registry.getCollections().size, listener.mock.calls.length]).toEqual([0, 3]);
  expect(() => registry.setCategories([{ slug: 'shop' }])).toThrow('"categories[0].title"');
});

test.each([
  ['acme/tab', [], false],
  ['acme/tab', ['acme/tabs'], true],
  ['acme/tab', ['acme/tabs', 'acme/any'], false],
  ['acme/extra', ['acme/tabs'], true],
  ['acme/any', ['acme/tabs'], false],
  ['acme/any', ['acme/tabs', 'acme/tab'], true],
  ['acme/label', ['acme/any'], false],
  ['acme/label', ['acme/tabs', 'acme/tab', 'acme/any'], true],
])('%s inside %j: %s', (name, ancestors, isAllowed) => {
  const { registerBlockType, getBlockType } = createRegistry();
  registerBlockType('acme/tabs', { title: 'Tabs', allowedBlocks: ['acme/tab'] });
  registerBlockType('acme/tab', { title: 'Tab', parent: ['acme/tabs'] });
  registerBlockType('acme/extra', { title: 'Extra', parent: ['acme/tabs'] });
  registerBlockType('acme/label', { title: 'Label', ancestor: ['acme/tabs'] });
  expect(isAllowedInside(getBlockType, name, ancestors)).toBe(isAllowed);
});
