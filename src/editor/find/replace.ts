import { decodeHTMLAttribute } from 'entities/decode';
import type { Transaction } from 'prosemirror-state';
import type { Block, BlockAttributes } from '../../blocks/index.js';
import { revise } from '../../blocks/query-items.js';
import { escapeAttribute } from '../../html/escape.js';
import type { Atom } from '../../rich-text/model.js';
import { schema } from '../../rich-text/schema.js';
import { createState, htmlOf } from '../../rich-text/state.js';
import type { Edit } from '../state/block-edits.js';
import type { EditorState } from '../state/editor-state.js';
import { getAncestors, getBlock, getChildren } from '../state/tree.js';
import { closeTables, openTables, type BlockText } from './block-texts.js';
import type { Match } from './search.js';

function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** `spell` writes the stretch between two offsets as the source has it. */
function splice(
  matches: readonly Match[],
  replacement: string,
  spell: (from: number, to?: number) => string,
) {
  const kept = matches.map(({ start }, index) => spell(matches[index - 1]?.end ?? 0, start));
  return [...kept, spell(matches.at(-1)?.end ?? 0)].join(replacement);
}

const ATTRIBUTE = /([^\s/>=]+)(?:(\s*=\s*)(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g;

/** An image's tag with new alt text, and all else in it spelled as it was. */
function replaceInAlt({ source, attributes }: Atom, matches: readonly Match[], replacement: string): string {
  const found = [...source.matchAll(ATTRIBUTE)].find(([, name]) => name?.toLowerCase() === 'alt');
  if (!found) return source;
  const [whole, name = '', equals = '=', double, single, bare] = found;
  const quote = single === undefined ? '"' : "'";
  const escape = (text: string) => escapeAttribute(text).replaceAll(quote, '&#39;');
  // One entry for each offset in the alt text.
  let spellings = ((double ?? single ?? bare ?? '').match(/&#?\w+;|[^]/g) ?? []).flatMap((unit) => {
    const text = decodeHTMLAttribute(unit);
    if (text !== unit) return text.split('').map((_, index) => (index === 0 ? unit : ''));
    return unit === quote ? escape(unit) : unit.split('');
  });
  const alt = attributes.alt ?? '';
  // An entity with no semicolon cannot be told from its neighbours.
  if (spellings.length !== alt.length) spellings = alt.split('').map(escape);
  const value = splice(matches, escape(replacement), (from, to) => spellings.slice(from, to).join(''));
  const [before, after] = [source.slice(0, found.index), source.slice(found.index + whole.length)];
  return before + name + equals + quote + value + quote + after;
}

/** Rewrites only the letters that differ, so that those at either end keep their own formats and spellings. */
function replaceRange(transaction: Transaction, { text, start, end }: Match, replacement: string) {
  const [was, is] = [[...text.text.slice(start, end)], [...replacement]];
  let [from, to] = [start, end];
  while (was.length > 0 && was[0] === is[0]) {
    from += was.shift()?.length ?? 0;
    is.shift();
  }
  while (was.length > 0 && was.at(-1) === is.at(-1)) {
    to -= was.pop()?.length ?? 0;
    is.pop();
  }
  const marks = transaction.doc.nodeAt(from === to && from > start ? from - 1 : from)?.marks;
  if (is.length > 0) transaction.replaceWith(from, to, schema.text(is.join(''), marks));
  else if (from < to) transaction.delete(from, to);
}

function replaceInText({ value, kind }: BlockText, matches: readonly Match[], replacement: string): string {
  if (kind === 'plain' || kind === 'alt' || kind === 'title')
    return splice(matches, replacement, (from, to) => value.slice(from, to));
  const state = createState(kind === 'classic' ? openTables(value) : value, kind === 'preformatted');
  const { tr } = state;
  // From the end, so that the offsets still to come stay true.
  for (const [image, group] of [...groupBy(matches, (match) => match.image ?? match)].reverse()) {
    if ('rank' in image) replaceRange(tr, image, replacement);
    else {
      const atom = tr.doc.nodeAt(image.at)?.attrs.atom as Atom;
      tr.setNodeAttribute(image.at, 'atom', { ...atom, source: replaceInAlt(atom, group, replacement) });
    }
  }
  const html = htmlOf(state.apply(tr));
  return kind === 'classic' ? closeTables(html) : html;
}

function setAt(container: unknown, [key, ...rest]: BlockText['path'], value: string): unknown {
  if (key === undefined) return value;
  if (Array.isArray(container))
    return container.with(Number(key), setAt(container[Number(key)], rest, value));
  const record = container as BlockAttributes;
  return revise(record, { [key]: setAt(record[key], rest, value) });
}

/** One edit that puts plain text in place of matches, which must be of the post as it is now. */
export function replaceMatches({ tree }: EditorState, matches: readonly Match[], replacement: string): Edit {
  const changed = new Map<string, Block>();
  for (const [clientId, inBlock] of groupBy(matches, (match) => match.clientId)) {
    const block = getBlock(tree, clientId);
    if (!block) continue;
    let { attributes } = block;
    for (const [text, group] of groupBy(inBlock, (match) => match.text)) {
      const value = replaceInText(text, group, replacement);
      if (value !== text.value) attributes = setAt(attributes, text.path, value) as BlockAttributes;
    }
    if (attributes !== block.attributes) changed.set(clientId, { ...block, attributes });
  }

  // A step for each list and not for each block, since a step costs as much as its list is long.
  const lists = groupBy([...changed.keys()], (id) => tree.places.get(id)?.parent ?? null);
  const depthOf = (parent: string | null) => (parent ? getAncestors(tree, parent).length + 1 : 0);
  const steps = [...lists]
    // An outer list goes first, as its step puts back the children that its blocks have now.
    .sort(([a], [b]) => depthOf(a) - depthOf(b))
    .map(([parent, ids]) => {
      const [index = 0, last = 0] = [ids[0], ids.at(-1)].map((id) => tree.places.get(id ?? '')?.index);
      const span = getChildren(tree, parent).slice(index, last + 1);
      const insert = span.map((block) => changed.get(block.clientId) ?? block);
      return { parent, index, remove: span.length, insert };
    });
  return steps.length > 0 ? { steps } : undefined;
}
