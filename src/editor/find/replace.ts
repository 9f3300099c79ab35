import { decodeHTMLAttribute } from 'entities/decode';
import type { Block, BlockAttributes } from '../../blocks/index.js';
import { revise } from '../../blocks/query-items.js';
import { escapeAttribute } from '../../html/escape.js';
import { sizeOf, type Atom, type InlineContent } from '../../rich-text/model.js';
import { parseInline } from '../../rich-text/parse.js';
import { serializeInline } from '../../rich-text/serialize.js';
import type { Edit } from '../state/block-edits.js';
import type { EditorState } from '../state/editor-state.js';
import { getAncestors, getBlock, getChildren } from '../state/tree.js';
import { closeTables, openTables, type BlockText } from './block-texts.js';
import { groupBy, type Match } from './search.js';
import { spliceInline, type TextSplice } from './splice-inline.js';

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
function toSplice({ text, start, end }: Match, replacement: string): TextSplice {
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
  return { from, to, text: is.join(''), like: from === to && from > start ? from - 1 : from };
}

function replaceInAlts(
  { pieces, notes }: InlineContent,
  matches: readonly Match[],
  replacement: string,
): InlineContent {
  const byOffset = groupBy(matches, ({ image }) => image?.at);
  let at = 0;
  const changed = pieces.map((piece) => {
    const { content } = piece;
    const group = byOffset.get(at);
    at += sizeOf(piece);
    if (!group || typeof content === 'string') return piece;
    return { ...piece, content: { ...content, source: replaceInAlt(content, group, replacement) } };
  });
  return { pieces: changed, notes };
}

/** A text's value with plain text in place of some of its matches. */
export function replaceInText(
  { value, kind }: BlockText,
  matches: readonly Match[],
  replacement: string,
): string {
  if (kind === 'plain' || kind === 'alt' || kind === 'title')
    return splice(matches, replacement, (from, to) => value.slice(from, to));
  const content = parseInline(kind === 'classic' ? openTables(value) : value, kind === 'preformatted');
  const splices = matches.flatMap((match) => (match.image ? [] : toSplice(match, replacement)));
  const html = serializeInline(spliceInline(replaceInAlts(content, matches, replacement), splices));
  return kind === 'classic' ? closeTables(html) : html;
}

/** Sets values by their paths. Each list on the way is copied once, however many of its items change. */
function setAll(container: unknown, changes: readonly [BlockText['path'], string][], depth = 0): unknown {
  const [first] = changes;
  if (first?.[0].length === depth) return first[1];
  const record = container as BlockAttributes;
  const entries = [...groupBy(changes, ([path]) => String(path[depth]))].map(([key, group]) => [
    key,
    setAll(record[key], group, depth + 1),
  ]);
  const changed = Object.fromEntries(entries) as BlockAttributes;
  return Array.isArray(container) ? Object.assign([...container], changed) : revise(record, changed);
}

/** One edit that puts plain text in place of matches, which must be of the post as it is now. */
export function replaceMatches({ tree }: EditorState, matches: readonly Match[], replacement: string): Edit {
  const changed = new Map<string, Block>();
  for (const [clientId, inBlock] of groupBy(matches, (match) => match.clientId)) {
    const block = getBlock(tree, clientId);
    if (!block) continue;
    const values = [...groupBy(inBlock, (match) => match.text)].flatMap<[BlockText['path'], string]>(
      ([text, group]) => {
        const value = replaceInText(text, group, replacement);
        return value === text.value ? [] : [[text.path, value]];
      },
    );
    if (values.length > 0)
      changed.set(clientId, { ...block, attributes: setAll(block.attributes, values) as BlockAttributes });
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
