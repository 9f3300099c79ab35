import type { Block } from '../../blocks/index.js';
import { createState, plainTextOf } from '../../rich-text/state.js';
import { carryOffset, findChanges } from '../../rich-text/text-changes.js';
import { END, type Point, type Selection } from './selection.js';
import { firstLeafOf } from './text-blocks.js';
import { getBlock, getChildren, type Tree } from './tree.js';

/** The block itself or, if it has gone, the one in its place. */
function findHeir(before: Tree, after: Tree, clientId: string): Block | undefined {
  const place = before.places.get(clientId);
  const kept = getBlock(after, clientId);
  if (kept || !place) return kept;
  const parent = place.parent === null ? undefined : findHeir(before, after, place.parent);
  const siblings = getChildren(after, parent?.clientId ?? null);
  return siblings[place.index] ?? siblings.at(-1) ?? parent;
}

function carryPoint(before: Tree, after: Tree, point: Point): Point | undefined {
  const { field, offset } = point;
  const found = findHeir(before, after, point.clientId);
  if (!found) return undefined;
  if (offset === undefined) return { clientId: found.clientId };
  const heir = found.clientId === point.clientId ? found : firstLeafOf(found);
  const { clientId } = heir;
  const [old, next] = [getBlock(before, point.clientId), heir].map((one) => one?.attributes[field ?? '']);
  if (typeof old !== 'string' || typeof next !== 'string' || old === next || offset === END)
    return { ...point, clientId };
  const [was = '', is = ''] = [old, next].map((html) => plainTextOf(createState(html, html.includes('\n'))));
  return { clientId, field, offset: carryOffset(findChanges(was, is), offset) };
}

/** A selection in one version of a post, at the same words in another. */
export function carrySelection(before: Tree, after: Tree, selection: Selection | null): Selection | null {
  if (!selection || before === after) return selection;
  const [start, end] = [selection.start, selection.end].map((point) => carryPoint(before, after, point));
  if (!start || !end) return null;
  // Blocks that have gone or moved may leave the ends the wrong way round.
  const isSpanKept = [selection.start, selection.end].every(({ clientId }) => after.places.has(clientId));
  const ids = start.clientId === end.clientId ? [] : [...after.places.keys()];
  const isInOrder = ids.indexOf(start.clientId) <= ids.indexOf(end.clientId);
  return isSpanKept && isInOrder ? { ...selection, start, end } : { start, end: start };
}
