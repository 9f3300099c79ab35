import type { BlockPattern, BlockPatternCategory } from '../../blocks/catalogue/pattern-types.js';
import type { Block, BlockRegistry } from '../../blocks/index.js';
import { __, sprintf } from '../../i18n/index.js';
import { speak } from '../../index.js';
import { getBlockTitle } from '../block-labels.js';
import type { EditorController } from '../controller.js';
import { arriveAt, findInsertionPlace } from '../state/block-edits.js';
import { getSelectedBlock, type EditorState } from '../state/editor-state.js';
import { canInsert } from '../state/rules.js';
import { firstLeafOf, isEmptyParagraph } from '../state/text-blocks.js';
import { getChildren, type Place } from '../state/tree.js';
import { noteLastAdded, stateForAdding } from './last-added.js';

/** The blocks of each pattern's content, for as long as the registry's list of types is the same. */
const parsed = /* @__PURE__ */ new WeakMap<object, Map<string, readonly Block[]>>();

function blocksOf(registry: BlockRegistry, { name, content }: BlockPattern): readonly Block[] {
  const known = parsed.get(registry.getBlockTypes()) ?? new Map<string, readonly Block[]>();
  parsed.set(registry.getBlockTypes(), known);
  if (!known.has(content)) {
    known.set(content, []);
    try {
      known.set(content, registry.parse(content));
    } catch (error) {
      console.error(`Quoin: the pattern "${name}" cannot be read.`, error);
    }
  }
  return known.get(content) ?? [];
}

const namesIn = (blocks: readonly Block[]): string[] =>
  blocks.flatMap(({ name, innerBlocks }) => [name, ...namesIn(innerBlocks)]);

/** Whether every type is registered, and none that a post may have only one of would be there twice. */
function isUsable({ registry, tree }: EditorState, blocks: readonly Block[]): boolean {
  return namesIn(blocks).every((name, index, names) => {
    const type = registry.getBlockType(name);
    if (type?.supports.multiple !== false) return type;
    return names.indexOf(name) === index && !namesIn(tree.blocks).includes(name);
  });
}

/** `wanted`, if it takes all the blocks. With none, the innermost list round the selection that does. */
function findPlace(state: EditorState, blocks: readonly Block[], wanted?: Place): Place | undefined {
  if (!blocks[0] || state.isReadOnly || !isUsable(state, blocks)) return undefined;
  const takesAll = ({ parent }: Place) => blocks.every(({ name }) => canInsert(state, name, parent));
  if (wanted) return takesAll(wanted) ? wanted : undefined;
  let place = findInsertionPlace(state, blocks[0].name);
  while (place && !takesAll(place)) {
    const outer = state.tree.places.get(place.parent ?? '');
    place = outer && { parent: outer.parent, index: outer.index + 1 };
  }
  return place;
}

/** The registered ones, and then the stored ones whose names are not taken. */
export function withStored<T extends { name: string }>(registered: readonly T[], stored: readonly T[]): T[] {
  const byName = new Map<string, T>();
  for (const one of [...registered, ...stored]) if (!byName.has(one.name)) byName.set(one.name, one);
  return [...byName.values()];
}

/** The patterns that can go at a place, or else at the selection. Those for the selected block come first. */
export function patternsFor(
  state: EditorState,
  stored: readonly BlockPattern[],
  place?: Place,
): BlockPattern[] {
  const { registry } = state;
  const selected = getSelectedBlock(state)?.name ?? '';
  const rank = ({ blockTypes }: BlockPattern) => (blockTypes?.includes(selected) ? 0 : 1);
  return withStored(registry.getBlockPatterns(), stored)
    .filter((pattern) => pattern.inserter !== false && findPlace(state, blocksOf(registry, pattern), place))
    .sort((a, b) => rank(a) - rank(b));
}

/** What finds a pattern besides its title. */
export function patternKeywords(
  registry: BlockRegistry,
  known: readonly BlockPatternCategory[],
  pattern: BlockPattern,
): string[] {
  const { keywords = [], categories = [], blockTypes = [] } = pattern;
  return [
    ...keywords,
    ...known.flatMap(({ name, label }) => (categories.includes(name) ? label : [])),
    ...blockTypes.map((name) => getBlockTitle(registry, name)),
  ];
}

/** Adds copies of a pattern's blocks as one undo step. At the selection, an empty paragraph gives way. */
export function addPattern(editor: EditorController, pattern: BlockPattern, wanted?: Place): void {
  const { state } = editor;
  const { registry, tree } = state;
  const insert = blocksOf(registry, pattern).map((block) => registry.cloneBlock(block));
  if (!insert[0]) return;
  const place =
    findPlace(stateForAdding(editor, insert[0], true), insert, wanted) ?? findPlace(state, insert, wanted);
  if (!place) return;
  const beside = wanted ? undefined : getChildren(tree, place.parent)[place.index - 1];
  const remove = beside && isEmptyParagraph(registry, beside) && !beside.attributes.lock ? 1 : 0;
  const isMade = editor.edit({
    steps: [{ parent: place.parent, index: place.index - remove, remove, insert }],
    selection: arriveAt(state, firstLeafOf(insert[0]), 0),
  });
  if (!isMade) return;
  noteLastAdded(editor, insert, true);
  // translators: %s is a pattern's title.
  speak(sprintf(__('Pattern added: %s.', 'quoin'), pattern.title));
}
