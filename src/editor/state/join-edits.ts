import { within } from '../../blocks/active-registry.js';
import type { Block } from '../../blocks/index.js';
import { textLength } from '../../rich-text/parse.js';
import { joinHtml } from '../../rich-text/serialize.js';
import { arriveAt, removeBlocks, replaceBlocks, type Edit } from './block-edits.js';
import { Draft } from './draft.js';
import type { EditorState } from './editor-state.js';
import { areLikeLists } from './lines.js';
import { getParent, liftItem, nestItems } from './list-edits.js';
import { caretIn, END } from './selection.js';
import { LIST, LIST_ITEM, PARAGRAPH, QUOTE, textAttributeOf, textOf, withAttributes } from './text-blocks.js';
import { getBlock, getSibling, type Tree } from './tree.js';

/** Whether text runs on past the end of a container. A citation stands in its way. */
const isOpenEnded = ({ name, attributes }: Block) =>
  name === LIST || name === LIST_ITEM || (name === QUOTE && !attributes.citation);

function lastLineOf(block: Block): Block {
  const last = isOpenEnded(block) ? block.innerBlocks.at(-1) : undefined;
  return last ? lastLineOf(last) : block;
}

function firstLineOf(block: Block): Block {
  const first = block.name === LIST || block.name === QUOTE ? block.innerBlocks[0] : undefined;
  return first ? firstLineOf(first) : block;
}

/** The block that comes next after this one and all that it holds. */
function findFollower(tree: Tree, block: Block): Block | undefined {
  const parent = getParent(tree, block.clientId);
  return (
    getSibling(tree, block.clientId, 1) ??
    (parent && isOpenEnded(parent) ? findFollower(tree, parent) : undefined)
  );
}

/** Removes a block, and each list or quote that this leaves with nothing in it. */
function prune(draft: Draft, block: Block, heirs: readonly Block[]) {
  const parent = getParent(draft.tree, block.clientId);
  const isLast = heirs.length === 0 && parent?.innerBlocks.length === 1;
  if (isLast && parent.name !== LIST_ITEM && isOpenEnded(parent)) prune(draft, parent, []);
  else draft.replace(block, ...heirs);
}

/** Removes a line of text. What was nested under it stays, and two like lists that it had kept apart become one. */
function removeLine(state: EditorState, draft: Draft, line: Block) {
  const [before, after] = [-1, 1].map((offset) => getSibling(draft.tree, line.clientId, offset));
  const { innerBlocks } = line;
  if (line.name !== LIST_ITEM) prune(draft, line, innerBlocks);
  else if (before?.name === LIST_ITEM) {
    draft.replace(line);
    for (const list of innerBlocks)
      nestItems(state, draft, before, list.name === LIST ? list.innerBlocks : [list], list);
  } else
    prune(
      draft,
      line,
      innerBlocks.flatMap((list) => (list.name === LIST ? list.innerBlocks : list)),
    );

  if (!before || !after || !areLikeLists(before, after)) return;
  draft.replace(after);
  draft.append(before, after.innerBlocks);
}

/** Backspace at the very start of a quote. Its blocks stay, and so does its citation. */
function unwrap(state: EditorState, container: Block): Edit {
  const { registry } = state;
  const ungroup = registry.getBlockType(container.name)?.transforms?.ungroup;
  const blocks = within(registry, () => ungroup?.call(registry, container.attributes, container.innerBlocks));
  return blocks && replaceBlocks(state, container.clientId, blocks);
}

function joinLines(state: EditorState, first: Block, second: Block): Edit {
  const { registry } = state;
  const type = registry.getBlockType(first.name);
  const field = textAttributeOf(type);
  const [head = '', text] = [first, second].map((block) => textOf(registry, block));
  if (!type?.merge || !field || text === undefined) return undefined;
  const changes = type.merge(
    first.attributes,
    first.name === second.name ? second.attributes : { [field]: text },
  );
  // Plain concatenation would leave `</b><b>` where a bold word had been split.
  if (changes[field] === head + text) changes[field] = text ? joinHtml(head, text) : head;
  const draft = new Draft(state.tree);
  removeLine(state, draft, second);
  if (text) draft.replace(first, withAttributes(draft.get(first), changes));
  return { steps: draft.steps, selection: caretIn(first.clientId, textLength(head), field) };
}

/**
 * Backspace at the start of a block, or Delete at its end if `forward`. Text runs on into and out of lists and quotes.
 * A neighbour that is not text is selected.
 */
export function mergeBlocks(state: EditorState, clientId: string, forward: boolean): Edit {
  const { tree, registry } = state;
  const block = getBlock(tree, clientId);
  if (!block) return undefined;
  const parent = getParent(tree, clientId);
  const isEmpty = (one: Block) => textOf(registry, one) === '' && one.innerBlocks.length === 0;
  const sibling = getSibling(tree, clientId, forward ? 1 : -1);
  const nested = block.name === LIST_ITEM ? block.innerBlocks[0] : undefined;
  const neighbour = forward ? (nested ?? findFollower(tree, block)) : sibling;

  if (!neighbour) {
    if (forward) return undefined;
    if (parent?.name === LIST) return liftItem(state, clientId);
    if (parent?.name === QUOTE) return unwrap(state, parent);
    const isLastParagraph = tree.blocks.length === 1 && tree.blocks[0] === block && block.name === PARAGRAPH;
    return isEmpty(block) && !isLastParagraph ? removeBlocks(state, clientId) : undefined;
  }
  const line = forward ? firstLineOf(neighbour) : lastLineOf(neighbour);
  const across = arriveAt(state, line, forward ? 0 : END);
  if (sibling && isEmpty(block)) {
    const draft = new Draft(tree);
    removeLine(state, draft, block);
    return { steps: draft.steps, selection: across };
  }
  if (line === sibling && isEmpty(line) && !nested) return replaceBlocks(state, line.clientId, []);
  return (
    (forward ? joinLines(state, block, line) : joinLines(state, line, block)) ?? {
      steps: [],
      selection: across,
    }
  );
}
