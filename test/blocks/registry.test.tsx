// @vitest-environment node
import { expect, test, vi } from 'vitest';
import * as blocks from '../../src/blocks/index.js';
import { cloneBlock, createBlock, parse, serialize, wrap } from './core-registry.js';

const { createRegistry } = blocks;

test('the top-level functions act on the default registry, and on no other', () => {
  const type = blocks.registerBlockType({ name: 'acme/note', title: 'Note' }, { category: 'text' });
  expect(blocks.defaultRegistry.getBlockTypes()).toEqual([type]);
  expect(createRegistry().getBlockType('acme/note')).toBeUndefined();
  expect(blocks.serialize([blocks.createBlock('acme/note')])).toBe('<!-- wp:acme/note /-->');
  expect(blocks.unregisterBlockType('acme/note')).toBe(type);
  expect(blocks.getBlockType('acme/note')).toBeUndefined();
});

test('subscribers hear of each change, and the list is stable between changes', () => {
  const registry = createRegistry();
  const listener = vi.fn();
  const stop = registry.subscribe(listener);
  registry.registerBlockType('acme/a', { title: 'A' });
  expect(registry.getBlockTypes()).toBe(registry.getBlockTypes());
  registry.unregisterBlockType('acme/missing');
  registry.unregisterBlockType('acme/a');
  stop();
  registry.registerBlockType('acme/b', { title: 'B' });
  expect(listener).toHaveBeenCalledTimes(2);
});

test.each([
  ['name', 'Note', {}],
  ['name', undefined, {}],
  ['name', 'acme/taken', {}],
  ['title', 'acme/a', { title: undefined }],
  ['save', 'acme/a', { save: '<p>' }],
  ['edit', 'acme/a', { edit: 3 }],
  ['keywords', 'acme/a', { keywords: 'one' }],
  ['supports.align', 'acme/a', { supports: { align: 'wide' } }],
  ['attributes.x', 'acme/a', { attributes: { x: 'string' } }],
  ['attributes.x.type', 'acme/a', { attributes: { x: { type: 'text' } } }],
  ['attributes.x.source', 'acme/a', { attributes: { x: { source: 'inner' } } }],
  ['attributes.x.selector', 'acme/a', { attributes: { x: { source: 'html', selector: 'p[' } } }],
  ['attributes.x.attribute', 'acme/a', { attributes: { x: { source: 'attribute' } } }],
  ['icon', 'acme/a', { icon: { background: 'red' } }],
  ['parent', 'acme/a', { parent: 'acme/b' }],
  ['allowedBlocks', 'acme/a', { allowedBlocks: ['paragraph'] }],
  ['providesContext', 'acme/a', { providesContext: ['id'] }],
  ['styles[0].name', 'acme/a', { styles: [{ name: 'two words' }] }],
  ['variations[0].isActive', 'acme/a', { variations: [{ name: 'b', isActive: 'id' }] }],
  ['transforms.from[0].type', 'acme/a', { transforms: { from: [{ type: 'paste' }] } }],
  ['transforms.to[0].blocks', 'acme/a', { transforms: { to: [{ type: 'block', transform() {} }] } }],
  ['deprecated[0].save', 'acme/a', { deprecated: [{}] }],
])('a bad %s is named in the error', (field, name, settings) => {
  const registry = createRegistry();
  registry.registerBlockType('acme/taken', { title: 'Taken' });
  expect(() => registry.registerBlockType(name, { title: 'A', ...settings })).toThrow(`"${field}"`);
});

test('createBlock fills in defaults and drops what is not declared', () => {
  expect(createBlock('core/heading', { content: 'Hi', colour: 'red' }).attributes).toEqual({
    content: 'Hi',
    level: 2,
  });
  expect(() => createBlock('acme/missing')).toThrow('acme/missing');
});

test('a clone has new ids throughout, and keeps markup that no attribute describes', () => {
  const markup = wrap('group', '', `<div>${wrap('paragraph', '{"x":1}', '<p data-x="1">a</p>')}</div>`);
  const [group] = parse(markup);
  const copy = cloneBlock(group);
  expect(new Set([group, copy, ...group.innerBlocks, ...copy.innerBlocks].map((b) => b.clientId)).size).toBe(
    4,
  );
  expect(serialize([group, copy])).toBe(`${markup}\n\n${markup}`);
  expect(serialize(cloneBlock(group.innerBlocks[0], { content: 'b' }))).toContain('<p data-x="1">b</p>');
});
