import type { Block } from '../../blocks/index.js';
import { insertBeside, locate, replaceBlocks, type Edit, type Run } from './block-edits.js';
import { createDefaultBlock } from './default-block.js';
import { Draft } from './draft.js';
import { checkEdit, type EditorState } from './editor-state.js';
import { getParent, liftItem } from './list-edits.js';
import { caretIn } from './selection.js';
import { LIST, LIST_ITEM, PARAGRAPH, QUOTE, textOf, withAttributes } from './text-blocks.js';
import { getBlock } from './tree.js';

/** A field that is cut at the selection. `field` is the name of its attribute. */
interface Cut {
  clientId: string;
  field: string;
  before: string;
  after: string;
}

/** The second half of a block. It looks like the first, but an anchor must stay unique. */
function continuation({ registry }: EditorState, block: Block, field: string, html: string): Block {
  const anchor = block.attributes.anchor === undefined ? {} : { anchor: undefined };
  return registry.cloneBlock(block, { [field]: html, ...anchor }, []);
}

/** Enter in an empty paragraph that ends a quote: the paragraph goes after the quote, or takes an empty one's place. */
function leaveQuote({ tree }: EditorState, paragraph: Block, quote: Block): Edit {
  const draft = new Draft(tree);
  if (quote.innerBlocks.length === 1 && !quote.attributes.citation) draft.replace(quote, paragraph);
  else {
    draft.replace(paragraph);
    draft.insertBeside(quote, 'after', [paragraph]);
  }
  return { steps: draft.steps, selection: caretIn(paragraph.clientId, 0) };
}

function leaveContainer(state: EditorState, block: Block, parent: Block | undefined): Edit {
  if (textOf(state.registry, block) !== '') return undefined;
  if (parent?.name === LIST) return liftItem(state, block.clientId);
  const endsQuote = parent?.name === QUOTE && block.name === PARAGRAPH && parent.innerBlocks.at(-1) === block;
  return endsQuote ? leaveQuote(state, block, parent) : undefined;
}

/**
 * Enter. At either end of the text it adds the list's default block, and this one stays as it is. In an empty item, or
 * an empty paragraph that ends a quote, it steps out.
 */
export function splitBlock(state: EditorState, { clientId, field, before, after }: Cut): Edit {
  const block = getBlock(state.tree, clientId);
  if (!block) return undefined;
  const parent = getParent(state.tree, clientId);
  const exit = leaveContainer(state, block, parent);
  if (exit && !checkEdit(state, exit)) return exit;

  const fresh = () =>
    createDefaultBlock(state, parent?.clientId ?? null)[0] ?? continuation(state, block, field, '');
  if (after && !before) {
    return replaceBlocks(
      state,
      clientId,
      [fresh(), withAttributes(block, { [field]: after })],
      caretIn(clientId, 0, field),
    );
  }
  const head = withAttributes(block, { [field]: before });
  const tail = after ? continuation(state, block, field, after) : fresh();
  // What is nested under an item comes after its text, and so belongs to the second half.
  const halves =
    block.name === LIST_ITEM && tail.name === LIST_ITEM
      ? [
          { ...head, innerBlocks: [] },
          { ...tail, innerBlocks: block.innerBlocks },
        ]
      : [head, tail];
  return replaceBlocks(state, clientId, halves, caretIn(tail.clientId, 0, after ? field : undefined));
}

/** Adds a paragraph beside a run, or the list's default block if that is something else. */
export function addParagraph(state: EditorState, run: Run, side: 'before' | 'after'): Edit {
  const found = locate(state, run);
  return found && insertBeside(state, run, side, createDefaultBlock(state, found.place.parent));
}
