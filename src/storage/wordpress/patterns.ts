import type { BlockPattern, BlockPatternCategory } from '../../blocks/catalogue/pattern-types.js';
import { __, _x } from '../../i18n/index.js';
import type { Client } from './client.js';
import { itemsOf } from './errors.js';
import { listBlocks, toPost } from './posts.js';
import { asFields, asList, asText, asWords, toLine, withoutBlanks, type Fields } from './values.js';

const OWN_CATEGORY = 'wordpress/own';

/** These lists have no pages, and WordPress before 6.0 has neither. */
async function listRegistered(client: Client, what: 'patterns' | 'categories'): Promise<Fields[]> {
  const reply = await client.send(`/wp/v2/block-patterns/${what}`);
  return reply.code === 'rest_no_route' ? [] : itemsOf(reply).map(asFields);
}

function toPattern(item: Fields): BlockPattern {
  return {
    name: asText(item.name),
    title: toLine(item.title),
    content: asText(item.content),
    ...withoutBlanks({
      description: toLine(item.description),
      categories: asWords(item.categories),
      keywords: asWords(item.keywords),
      blockTypes: asWords(item.block_types),
      viewportWidth: Number(item.viewport_width),
    }),
    ...(item.inserter === false && { inserter: false }),
  };
}

/** The patterns that users have made. Their categories are terms, whose slugs match the registered names. */
async function listOwn(client: Client) {
  const { unsynced } = await listBlocks(client);
  if (unsynced.length === 0) return { patterns: [], categories: [] };
  const termsOf = (item: Fields) => asList(item.wp_pattern_category);
  const terms = unsynced.some((item) => termsOf(item).length > 0)
    ? await client.all('/wp/v2/wp_pattern_category', { _fields: 'id,name,slug' })
    : [];
  const patterns = unsynced.map((item): BlockPattern => {
    const { id, title, content } = toPost(item);
    const slugs = terms.filter((term) => termsOf(item).includes(term.id)).map(({ slug }) => asText(slug));
    return {
      name: `wordpress/block-${id}`,
      title: toLine(title) || __('Untitled pattern', 'quoin'),
      content,
      categories: [OWN_CATEGORY, ...slugs],
    };
  });
  const categories = [
    { name: OWN_CATEGORY, label: _x('Made on this site', 'pattern category', 'quoin') },
    ...terms.map(({ slug, name }) => ({ name: asText(slug), label: toLine(name) })),
  ];
  return { patterns, categories };
}

export async function listPatterns(
  client: Client,
): Promise<{ patterns: BlockPattern[]; categories: BlockPatternCategory[] }> {
  const [registered, groups, own] = await Promise.all([
    listRegistered(client, 'patterns'),
    listRegistered(client, 'categories'),
    listOwn(client),
  ]);
  const patterns = [...own.patterns, ...registered.map(toPattern)];
  const categories = [
    ...own.categories,
    ...groups.map(({ name, label }) => ({ name: asText(name), label: toLine(label) })),
  ].filter(({ name, label }) => name && label);
  return {
    patterns: patterns.filter(({ name, title, content }) => name && title && content.trim()),
    categories: [...new Map(categories.map((category) => [category.name, category])).values()],
  };
}
