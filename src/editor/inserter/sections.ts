import { __ } from '../../i18n/index.js';
import type { IconSource } from '../../index.js';
import { toIconSource } from '../block-labels.js';
import type { EditorController } from '../controller.js';
import { recentOf } from './add-item.js';
import type { InserterItem } from './items.js';

interface Section {
  key: string;
  title?: string;
  icon?: IconSource;
  items: readonly InserterItem[];
}

/** One row of the grid. */
const RECENT = 4;

/** Items under their headings: recent ones, each category, those with none, then each collection. */
export function arrangeItems(editor: EditorController, all: readonly InserterItem[]): Section[] {
  const items = all.filter(({ isOnlyFound }) => !isOnlyFound);
  const { registry } = editor.state;
  const categories = registry.getCategories();
  const categoryOf = ({ type, variation }: InserterItem) =>
    categories.find(({ slug }) => slug === (variation?.category ?? type.category))?.slug;
  const collections = registry.getCollections();
  const namespaceOf = ({ type }: InserterItem) => type.name.slice(0, type.name.indexOf('/'));
  return [
    {
      key: 'recent',
      title: __('Recently used', 'quoin'),
      // A list that is taken in at a glance needs no short cut.
      items: items.length > 2 * RECENT ? recentOf(editor, all).slice(0, RECENT) : [],
    },
    ...categories.map(({ slug, title, icon }) => ({
      key: `category ${slug}`,
      title,
      icon: toIconSource(icon),
      items: items.filter((item) => categoryOf(item) === slug),
    })),
    {
      key: 'other',
      title: __('Other', 'quoin'),
      items: items.filter((item) => !categoryOf(item) && !collections.has(namespaceOf(item))),
    },
    ...[...collections].map(([namespace, { title, icon }]) => ({
      key: `collection ${namespace}`,
      title,
      icon: toIconSource(icon),
      items: items.filter((item) => namespaceOf(item) === namespace),
    })),
  ].filter((section) => section.items.length > 0);
}
