import { createRegistry } from '../../src/blocks/index.js';
import { set, wrap } from './core-registry.js';

/** A registry with one block of these settings, `acme/card`, which has no class of its own unless they say so. */
export function define(settings) {
  const registry = createRegistry();
  registry.registerBlockType('acme/card', { title: 'Card', apiVersion: 3, ...settings });
  const read = (markup) => registry.parse(markup)[0];
  return {
    ...registry,
    read,
    edit: (markup, attributes) => registry.serialize([set(read(markup), attributes)]),
    save: (attributes?, inner?) =>
      registry.getBlockContent(registry.createBlock('acme/card', attributes, inner)),
  };
}

export const card = (json, html) => wrap('acme/card', json, html);

export const htmlIn = (selector?) => ({ type: 'string', source: 'html', selector });
