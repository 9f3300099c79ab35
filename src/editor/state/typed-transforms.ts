import { findTransform, type Block, type BlockTransform } from '../../blocks/index.js';
import { carrySettings } from '../../blocks/transforms/carry.js';
import { replaceBlocks, type Edit } from './block-edits.js';
import { createDefaultBlock } from './default-block.js';
import { checkEdit, type EditorState } from './editor-state.js';
import { caretIn } from './selection.js';
import { firstLeafOf, PARAGRAPH, withAttributes } from './text-blocks.js';
import { getBlock } from './tree.js';

/** An edit that turns a paragraph into another block, and that block's type. */
export interface Conversion {
  edit: Edit;
  name: string;
}

/** Typing gives no notice of a loss, so these stay whole, with whatever the new block has no control for. */
const CARRIED = ['style', 'metadata'];

function isWrittenIn({ registry }: EditorState, { name }: Block): boolean {
  const schemas = Object.values(registry.getBlockType(name)?.attributes ?? {});
  return schemas.some(({ source }) => source === 'rich-text' || source === 'html' || source === 'text');
}

/** Where a lock or a list forbids the new block, what was typed is only text. */
function convert(
  state: EditorState,
  clientId: string,
  made: Block | readonly Block[],
  endsLine: boolean,
): Conversion | undefined {
  const [first, ...rest] = [made].flat();
  const paragraph = getBlock(state.tree, clientId);
  if (!first || !paragraph) return undefined;
  const schemas = state.registry.getBlockType(first.name)?.attributes ?? {};
  const look = Object.entries(paragraph.attributes).filter(
    ([key]) => CARRIED.includes(key) && key in schemas && first.attributes[key] === undefined,
  );
  const blocks = [
    carrySettings(state.registry, [paragraph], withAttributes(first, Object.fromEntries(look))),
    ...rest,
  ];
  if (endsLine && !isWrittenIn(state, firstLeafOf(blocks.at(-1) ?? first)))
    blocks.push(...createDefaultBlock(state, state.tree.places.get(clientId)?.parent ?? null));
  const edit = replaceBlocks(
    state,
    clientId,
    blocks,
    caretIn(firstLeafOf(blocks.at(-1) ?? first).clientId, 0),
  );
  return edit && !checkEdit(state, edit) ? { edit, name: first.name } : undefined;
}

function find(
  { registry, tree }: EditorState,
  clientId: string,
  test: (transform: BlockTransform) => boolean,
) {
  return getBlock(tree, clientId)?.name === PARAGRAPH
    ? findTransform(registry.getBlockTransforms('from'), test)
    : null;
}

/** A space has been typed after `prefix`, at the start of a paragraph. `rest` is the HTML that follows. */
export function convertByPrefix(
  state: EditorState,
  clientId: string,
  prefix: string,
  rest: string,
): Conversion | undefined {
  const found = find(state, clientId, (one) => one.type === 'prefix' && one.prefix === prefix);
  if (found?.type !== 'prefix') return undefined;
  return convert(state, clientId, found.transform.call(state.registry, rest), false);
}

/** Enter has been pressed at the end of a paragraph whose text is `content`. */
export function convertByEnter(
  state: EditorState,
  clientId: string,
  content: string,
): Conversion | undefined {
  const found = find(state, clientId, (one) => one.type === 'enter' && content.search(one.regExp) >= 0);
  if (found?.type !== 'enter') return undefined;
  return convert(state, clientId, found.transform.call(state.registry, { content }), true);
}
