import { within } from '../../blocks/active-registry.js';
import type { Block, BlockRegistry } from '../../blocks/index.js';
import { isEqual } from '../../blocks/json-value.js';
import { locate, replaceBlocks, type Edit, type Run } from './block-edits.js';
import type { EditorState } from './editor-state.js';
import { blockRun, type Point, type Selection } from './selection.js';
import { textAttributeOf, textOf, withAttributes } from './text-blocks.js';

/** The block that Group wraps others in. */
const GROUP = 'core/group';

const flatten = (blocks: readonly Block[]): Block[] =>
  blocks.flatMap((block) => [block, ...flatten(block.innerBlocks)]);

const isCopyOf = (a: Block, b: Block | undefined): boolean =>
  a.name === b?.name &&
  isEqual(a.attributes, b.attributes) &&
  // A copy leaves stored content behind.
  (b.borrowed !== undefined ||
    (a.innerBlocks.length === b.innerBlocks.length &&
      a.innerBlocks.every((inner, index) => isCopyOf(inner, b.innerBlocks[index]))));

/**
 * A transform that wraps blocks gives copies of them. With the originals put back they count as moved, so their locks
 * hold, and their bytes and the caret stay. A block that is really replaced hands on its lock.
 */
function keepIdentity(originals: readonly Block[], made: readonly Block[]): Block[] {
  let next = 0;
  const restore = (block: Block): Block => {
    const original = originals[next];
    if (!original || !isCopyOf(block, original))
      return { ...block, innerBlocks: block.innerBlocks.map(restore) };
    next++;
    return original;
  };
  const restored = made.map(restore);
  const locks = originals.slice(next).map(({ attributes }) => attributes.lock);
  return restored.map((block, index) => {
    const lock = locks.length === made.length ? locks[index] : locks.find(Boolean);
    return lock && !block.attributes.lock ? withAttributes(block, { lock }) : block;
  });
}

/** The same position in whichever new block has taken over a block's text. */
function follow(registry: BlockRegistry, point: Point, before: Block[], after: Block[]): Point | undefined {
  if (point.offset === undefined) return undefined;
  if (after.some(({ clientId }) => clientId === point.clientId)) return point;
  const source = before.find(({ clientId }) => clientId === point.clientId);
  const text = source && textOf(registry, source);
  const withText = (blocks: Block[]) => blocks.filter((block) => textOf(registry, block) === text);
  const twin = source && text !== undefined ? withText(after)[withText(before).indexOf(source)] : undefined;
  const heir = twin ?? after.find((block) => textOf(registry, block) !== undefined);
  const field = heir && textAttributeOf(registry.getBlockType(heir.name));
  return heir && { clientId: heir.clientId, field, offset: point.offset };
}

function replaceKeepingCaret(state: EditorState, run: Run, blocks: Block[], made: readonly Block[]): Edit {
  const { registry, selection } = state;
  const [before, after] = [flatten(blocks), flatten(made)];
  const [start, end] = [selection?.start, selection?.end].map(
    (point) => point && follow(registry, point, before, after),
  );
  const kept: Selection | undefined = start && end && { ...selection, start, end };
  return replaceBlocks(state, run, made, kept ?? blockRun(made));
}

/** Turns blocks into another type by the registry's transforms. Throws if the transform does. */
export function switchBlocks(state: EditorState, run: Run, name: string): Edit {
  const { blocks = [] } = locate(state, run) ?? {};
  const made = state.registry.switchToBlockType(blocks, name);
  return made ? replaceKeepingCaret(state, run, blocks, keepIdentity(blocks, made)) : undefined;
}

/** Wraps blocks in a group, and selects it. */
export function groupBlocks(state: EditorState, run: Run): Edit {
  const edit = switchBlocks(state, run, GROUP);
  return edit && { ...edit, selection: blockRun(edit.steps[0]?.insert ?? []) };
}

/** Puts a container's blocks in its place, if its type says how. Throws if the transform does. */
export function ungroupBlock(state: EditorState, run: Run): Edit {
  const { registry } = state;
  const { blocks = [] } = locate(state, run) ?? {};
  const [block] = blocks;
  if (!block || blocks.length > 1 || block.innerBlocks.length === 0) return undefined;
  const { ungroup } = registry.getBlockType(block.name)?.transforms ?? {};
  const made = within(registry, () => ungroup?.call(registry, block.attributes, block.innerBlocks));
  return made?.length ? replaceBlocks(state, run, made, blockRun(made)) : undefined;
}
