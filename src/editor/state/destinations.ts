import { locate, moveBlocks, type Run } from './block-edits.js';
import { checkEdit, type EditorState } from './editor-state.js';
import { canMove, getTemplateLock } from './rules.js';
import { getAncestors, getBlock, getChildren, getSibling, type Place } from './tree.js';

/** Whether a gap is one of those that touch a run, where a move would change nothing. */
export function isOwnPlace(state: EditorState, run: Run, { parent, index }: Place): boolean {
  const ids = [run].flat();
  const from = state.tree.places.get(ids[0] ?? '');
  return from?.parent === parent && index >= from.index && index <= from.index + ids.length;
}

/**
 * Makes a test of whether a run may move to a list. `checkEdit` takes time in proportion to the post, so it is asked
 * once for all lists that have the same rules.
 */
export function createMoveTest(state: EditorState, run: Run): (parent: string | null) => boolean {
  const { tree, lists } = state;
  const ids = new Set([run].flat());
  const from = locate(state, run)?.place;
  const isMovable = !state.isReadOnly && [...ids].every((id) => canMove(state, id));
  const answers = new Map<string, boolean>();
  return (parent) => {
    if (!isMovable || parent === from?.parent) return isMovable;
    const block = parent ? getBlock(tree, parent) : undefined;
    const path = block ? [...getAncestors(tree, block.clientId), block] : [];
    if (path.some(({ clientId }) => ids.has(clientId))) return false;
    const rules = JSON.stringify([
      path.map(({ name }) => name),
      getTemplateLock(state, parent),
      block?.attributes.allowedBlocks,
      lists.get(parent)?.allowedBlocks,
    ]);
    if (!answers.has(rules)) {
      const edit = moveBlocks(state, run, { parent, index: 0 });
      answers.set(rules, edit !== undefined && !checkEdit(state, edit));
    }
    return answers.get(rules) === true;
  };
}

/** The first that is allowed. Failing that, the first of all, so that its refusal can say why. */
function choose(state: EditorState, run: Run, places: Place[]): Place | undefined {
  const isAllowed = createMoveTest(state, run);
  return places.find(({ parent }) => isAllowed(parent)) ?? places[0];
}

/** Just after the nearest container that a run can leave: a column's block goes after the columns. */
export function placeOutside(state: EditorState, run: Run): Place | undefined {
  const places = getAncestors(state.tree, [run].flat()[0] ?? '')
    .reverse()
    .flatMap(({ clientId }) => state.tree.places.get(clientId) ?? [])
    .map(({ parent, index }) => ({ parent, index: index + 1 }));
  return choose(state, run, places);
}

/** The end of the container before a run, or else the start of the one after it. */
export function placeInside(state: EditorState, run: Run): Place | undefined {
  const ids = [run].flat();
  function edges(parent: string | undefined, isEnd: boolean): Place[] {
    if (!parent || !state.lists.has(parent)) return [];
    const children = getChildren(state.tree, parent);
    const place = { parent, index: isEnd ? children.length : 0 };
    return [place, ...edges(children.at(isEnd ? -1 : 0)?.clientId, isEnd)];
  }
  const [before, after] = [-1, ids.length].map((at) => getSibling(state.tree, ids[0] ?? '', at)?.clientId);
  return choose(state, run, [...edges(before, true), ...edges(after, false)]);
}
