import type { Position } from '../blocks/block.js';
import type { HtmlElement } from '../blocks/html/nodes.js';
import { parseHtml } from '../blocks/html/parse-html.js';
import { selectEvery } from '../blocks/html/select.js';
import { SLOT } from '../blocks/html/slot.js';
import { getBlockPosition } from '../blocks/parse.js';
import { textOf } from './elements.js';
import { readOwnHtml } from './own-html.js';
import type { CheckedBlock } from './rule.js';

interface SourceMap {
  position: Position;
  /** The offset at which each line but the first starts, in the block's whole markup. */
  lineStarts: number[];
  /** For each piece of the block's own HTML, where it starts in that HTML and in the whole markup. */
  pieces: { own: number; whole: number }[];
  /** The elements as they were read, by `likeness`. */
  originals?: Map<string, HtmlElement[]>;
}

const maps = new WeakMap<object, SourceMap>();

function mapSource({ block, registry }: CheckedBlock): SourceMap | undefined {
  const { source } = block;
  const position = getBlockPosition(block);
  if (!source || !position) return undefined;
  if (maps.has(source)) return maps.get(source);
  const children = source.deprecation?.innerBlocks?.before ?? block.innerBlocks;
  let [markup, own] = [source.opener, 0];
  const pieces = source.pieces.map((piece, index) => {
    const starts = { own, whole: markup.length };
    const child = children[index];
    own += piece.length + SLOT.length;
    markup += piece + (child ? registry.serialize(child) : '');
    return starts;
  });
  const lineStarts = Array.from(markup.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length);
  const map = { position, lineStarts, pieces };
  maps.set(source, map);
  return map;
}

function positionAt({ position, lineStarts, pieces }: SourceMap, ownOffset: number): Position {
  const { own = 0, whole = 0 } = pieces.findLast((piece) => piece.own <= ownOffset) ?? {};
  const offset = whole + ownOffset - own;
  let [lines, beyond] = [0, lineStarts.length];
  while (lines < beyond) {
    const middle = (lines + beyond) >> 1;
    if ((lineStarts[middle] ?? 0) <= offset) lines = middle + 1;
    else beyond = middle;
  }
  const lineStart = lineStarts[lines - 1];
  return {
    line: position.line + lines,
    column: lineStart === undefined ? position.column + offset : offset - lineStart + 1,
  };
}

const likeness = (element: HtmlElement) =>
  `${element.name} ${element.attribs.src ?? element.attribs.href ?? textOf(element)}`;

/** The inner blocks of an old list or gallery were never in the markup, but their elements were. */
function findOriginal(map: SourceMap, pieces: readonly string[], element: HtmlElement) {
  if (!map.originals) {
    map.originals = new Map();
    for (const original of selectEvery(parseHtml(pieces.join(SLOT)))) {
      const key = likeness(original);
      map.originals.set(key, [...(map.originals.get(key) ?? []).slice(0, 1), original]);
    }
  }
  const [only, another] = map.originals.get(likeness(element)) ?? [];
  return another ? undefined : only;
}

/** Where an element stood in the markup that was read. Failing that, where its block did. */
export function locate(subject: CheckedBlock, element: HtmlElement | undefined): Position | undefined {
  let owner: CheckedBlock | undefined = subject;
  while (owner && !owner.block.source) owner = owner.parent;
  if (!owner?.block.source || (owner !== subject && !owner.block.source.deprecation?.innerBlocks))
    return undefined;
  const map = element && mapSource(owner);
  if (!map) return getBlockPosition(owner.block);
  const { root, isSource } = readOwnHtml(subject.block, subject.registry);
  const isExact = owner === subject && isSource && element.html === root.html;
  const original = isExact ? element : findOriginal(map, owner.block.source.pieces, element);
  return original ? positionAt(map, original.start) : map.position;
}
