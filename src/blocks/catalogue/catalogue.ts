import { _x } from '../../i18n/translate.js';
import { checkList, checkStyle, checkVariation, isText } from '../check-definition.js';
import { requirements } from '../requirements.js';
import type { BlockType } from '../types.js';
import { findActiveVariation } from './active-variation.js';
import { createAdditions } from './additions.js';
import { createPatternCatalogue } from './patterns.js';
import type { BlockCatalogue, BlockCategory, BlockCollection } from './types.js';

const defaultCategories = (): BlockCategory[] => [
  { slug: 'text', title: _x('Text', 'block category', 'quoin') },
  { slug: 'media', title: _x('Media', 'block category', 'quoin') },
  { slug: 'design', title: _x('Design', 'block category', 'quoin') },
  { slug: 'widgets', title: _x('Widgets', 'block category', 'quoin') },
  { slug: 'theme', title: _x('Theme', 'block category', 'quoin') },
  { slug: 'embed', title: _x('Embeds', 'block category', 'quoin') },
  { slug: 'reusable', title: _x('Reusable blocks', 'block category', 'quoin') },
];

export function createCatalogue(
  getBlockType: (name: string) => BlockType | undefined,
  changed: () => void,
): BlockCatalogue {
  let categories: readonly BlockCategory[] | undefined;
  let collections = new Map<string, BlockCollection>();
  const styles = createAdditions((name) => getBlockType(name)?.styles);
  const variations = createAdditions((name) => getBlockType(name)?.variations);

  return {
    ...createPatternCatalogue(changed),
    getCategories: () => categories ?? defaultCategories(),
    setCategories(list) {
      checkList(list, 'categories', requirements('Block categories'), ({ slug, title }, field, need) => {
        need(isText(slug), `${field}.slug`, 'a string that is not empty');
        need(isText(title), `${field}.title`, 'a string that is not empty');
      });
      categories = [...list];
      changed();
    },
    registerBlockCollection(namespace, collection) {
      const need = requirements(`Block collection "${namespace}"`);
      need(/^[a-z][a-z0-9_-]*$/.test(namespace), 'namespace', 'the part of a block name before its slash');
      need(isText(collection?.title), 'title', 'a string that is not empty');
      collections = new Map(collections).set(namespace, collection);
      changed();
    },
    unregisterBlockCollection(namespace) {
      collections = new Map([...collections].filter(([name]) => name !== namespace));
      changed();
    },
    getCollections: () => collections,
    registerBlockStyle(blockNames, given) {
      const list = [given].flat();
      checkList(list, 'styles', requirements(`Block "${String(blockNames)}"`), checkStyle);
      for (const name of [blockNames].flat()) for (const style of list) styles.set(name, style.name, style);
      changed();
    },
    unregisterBlockStyle(blockName, styleName) {
      styles.set(blockName, styleName, null);
      changed();
    },
    getBlockStyles: styles.get,
    registerBlockVariation(blockName, given) {
      const list = [given].flat();
      checkList(list, 'variations', requirements(`Block "${blockName}"`), checkVariation);
      for (const variation of list) variations.set(blockName, variation.name, variation);
      changed();
    },
    unregisterBlockVariation(blockName, variationName) {
      variations.set(blockName, variationName, null);
      changed();
    },
    getBlockVariations: (blockName, wanted) =>
      variations
        .get(blockName)
        .filter(({ scope = ['block', 'inserter'] }) => !wanted || scope.includes(wanted)),
    getActiveBlockVariation: (blockName, attributes) =>
      findActiveVariation(variations.get(blockName), { ...attributes }),
  };
}
