import { getOrMake } from '../../blocks/get-or-make.js';
import type { Block, BlockRegistry, BlockType } from '../../blocks/index.js';
import { createSerializer } from '../../blocks/serialize.js';
import { inheritFrom } from './adopt-blocks.js';
import { withoutBorrowed } from './borrowing.js';
import { carrySelection } from './carry-selection.js';
import type { EditorState } from './editor-state.js';
import type { HistoryEntry } from './history.js';
import { isSameList } from './same-list.js';
import { PARAGRAPH } from './text-blocks.js';
import { createTree } from './tree.js';

/**
 * Makes a function that gives a state as `registry` would have had it. Each block whose type is not as in `types` is
 * read again from its markup and keeps its id, in the post and in its history. It throws if a `save` does.
 */
export function createRereader(
  types: readonly BlockType[],
  registry: BlockRegistry,
): (state: EditorState) => EditorState {
  const oldTypes = new Map(types.map((type) => [type.name, type]));
  const { serialize } = createSerializer((name) => oldTypes.get(name));
  const added = registry.getBlockTypes().filter(({ name }) => !oldTypes.has(name));
  const claimsNames = added.some(({ formerNames }) => formerNames);
  const known = new Map<Block, Block>();
  /** Inner blocks that a migration has replaced, and their parents. */
  const replaced = new Set<string | null>();

  function noteReplaced({ clientId, innerBlocks }: Block) {
    replaced.add(clientId);
    innerBlocks.forEach(noteReplaced);
  }

  /** A migration that makes inner blocks fails until their types are registered. */
  const mayMigrate = ({ source }: Block, { name, allowedBlocks }: BlockType) =>
    !source?.deprecation?.innerBlocks &&
    added.some(
      (type) => type.name === PARAGRAPH || allowedBlocks?.includes(type.name) || type.parent?.includes(name),
    );

  function reread(block: Block): Block {
    const type = registry.getBlockType(block.name);
    const innerBlocks = rereadAll(block.innerBlocks);
    const asItIs = innerBlocks === block.innerBlocks ? block : { ...block, innerBlocks };
    const isAsBefore = type === oldTypes.get(block.name);
    if (isAsBefore && !(type ? mayMigrate(block, type) : claimsNames)) return asItIs;
    const [read] = registry.parse(serialize([withoutBorrowed(block)]));
    if (!read?.source) return asItIs;
    if (isAsBefore && read.name === block.name && !read.source.deprecation?.innerBlocks) return asItIs;

    const { post, place, position, innerList, isCopy } = block.source ?? read.source;
    const isNew = !block.source && type && read.isValid && !read.source.deprecation;
    const source = isNew ? undefined : { ...read.source, post, place, position, innerList, isCopy };
    const heir = inheritFrom(registry, asItIs, { ...read, source });
    if (heir.borrowed) return heir;
    if (!read.source.deprecation?.innerBlocks && read.innerBlocks.length === innerBlocks.length)
      return { ...heir, innerBlocks };
    noteReplaced(block);
    return heir;
  }

  function rereadAll(blocks: readonly Block[]): readonly Block[] {
    const next = blocks.map((block) => getOrMake(known, block, () => reread(block)));
    return isSameList(blocks, next) ? blocks : next;
  }

  /** Entries up to the last that works on replaced blocks can no longer be reached. */
  const reachable = (entries: readonly HistoryEntry[]) =>
    entries.slice(entries.findLastIndex(({ steps }) => steps.some(({ parent }) => replaced.has(parent))) + 1);

  const rewrite = (entry: HistoryEntry): HistoryEntry => {
    const steps = entry.steps.map((step) => {
      const insert = rereadAll(step.insert);
      return insert === step.insert ? step : { ...step, insert };
    });
    return isSameList(steps, entry.steps) ? entry : { ...entry, steps };
  };

  return (state) => {
    const { history } = state;
    const blocks = rereadAll(state.tree.blocks);
    const [undo = [], redo = []] = [history.undo, history.redo].map((all) => all.map(rewrite)).map(reachable);
    const isAsItWas = isSameList(undo, history.undo) && isSameList(redo, history.redo);
    if (blocks === state.tree.blocks && isAsItWas && registry === state.registry) return state;
    const tree = blocks === state.tree.blocks ? state.tree : createTree(blocks, state.tree);
    const selection = carrySelection(state.tree, tree, state.selection);
    return { ...state, registry, tree, selection, history: { ...history, undo, redo }, cause: 'load' };
  };
}
