import type { Block } from '../../blocks/index.js';
import { textLength } from '../../rich-text/parse.js';
import { joinHtml } from '../../rich-text/serialize.js';
import { arriveAt, insertBeside, removeBlocks, replaceBlocks, type Edit, type Run } from './block-edits.js';
import type { EditorState } from './editor-state.js';
import { caretIn, END, rangeIn } from './selection.js';
import { createParagraph, PARAGRAPH, textAttributeOf, textOf, withAttributes } from './text-blocks.js';
import { getBlock, getSibling } from './tree.js';

/** A field that is cut at the selection. `field` is the name of its attribute. */
export interface Cut {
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

/** Enter. At either end of the text it adds a paragraph, and the block stays as it is. */
export function splitBlock(state: EditorState, { clientId, field, before, after }: Cut): Edit {
  const block = getBlock(state.tree, clientId);
  if (!block) return undefined;
  const fresh = () => createParagraph(state.registry)[0] ?? continuation(state, block, field, '');
  if (after && !before) {
    return replaceBlocks(
      state,
      clientId,
      [fresh(), withAttributes(block, { [field]: after })],
      caretIn(clientId, 0, field),
    );
  }
  const tail = after ? continuation(state, block, field, after) : fresh();
  const selection = caretIn(tail.clientId, 0, after ? field : undefined);
  return replaceBlocks(state, clientId, [withAttributes(block, { [field]: before }), tail], selection);
}

/** Backspace at the start of a block, or Delete at its end if `forward`. A neighbour that is not text is selected. */
export function mergeBlocks(state: EditorState, clientId: string, forward: boolean): Edit {
  const { tree, registry } = state;
  const block = getBlock(tree, clientId);
  const neighbour = getSibling(tree, clientId, forward ? 1 : -1);
  if (!block) return undefined;
  const isEmpty = (one: Block) => textOf(registry, one) === '' && one.innerBlocks.length === 0;

  if (!neighbour) {
    const isLastParagraph = tree.blocks.length === 1 && tree.blocks[0] === block && block.name === PARAGRAPH;
    return !forward && isEmpty(block) && !isLastParagraph ? removeBlocks(state, clientId) : undefined;
  }
  if (isEmpty(block)) return removeBlocks(state, clientId, forward);
  if (isEmpty(neighbour)) return replaceBlocks(state, neighbour.clientId, []);

  const [first, second] = forward ? [block, neighbour] : [neighbour, block];
  const type = registry.getBlockType(first.name);
  const field = textAttributeOf(type);
  const text = textOf(registry, second);
  const place = tree.places.get(first.clientId);
  if (!type?.merge || !field || text === undefined || !place) {
    return { steps: [], selection: arriveAt(state, neighbour, forward ? 0 : END) };
  }
  const head = textOf(registry, first) ?? '';
  const changes = type.merge(
    first.attributes,
    first.name === second.name ? second.attributes : { [field]: text },
  );
  // Plain concatenation would leave `</b><b>` where a bold word had been split.
  if (changes[field] === head + text) changes[field] = joinHtml(head, text);
  const merged = withAttributes(first, changes);
  return {
    steps: [{ ...place, remove: 2, insert: [merged, ...second.innerBlocks] }],
    selection: caretIn(first.clientId, textLength(head), field),
  };
}

/** Pastes two or more paragraphs: the first joins the text before the caret, and the last the text after it. */
export function pasteParagraphs(
  state: EditorState,
  { clientId, field, before, after }: Cut,
  paragraphs: readonly string[],
): Edit {
  const block = getBlock(state.tree, clientId);
  const [first = '', ...rest] = paragraphs;
  if (!block) return undefined;
  const blocks = rest.map((html, index) => {
    const text = index === rest.length - 1 ? joinHtml(html, after) : html;
    return createParagraph(state.registry, text)[0] ?? continuation(state, block, field, text);
  });
  const last = blocks.at(-1);
  const head = withAttributes(block, { [field]: joinHtml(before, first) });
  return (
    last &&
    replaceBlocks(state, clientId, [head, ...blocks], caretIn(last.clientId, textLength(rest.at(-1) ?? '')))
  );
}

export function addParagraph(state: EditorState, run: Run, side: 'before' | 'after'): Edit {
  return insertBeside(state, run, side, createParagraph(state.registry));
}

/** Turns a text block into another kind, with the attributes that both have, and the selection where it was. */
export function convertBlock(state: EditorState, clientId: string, name: string): Edit {
  const { tree, registry, selection } = state;
  const block = getBlock(tree, clientId);
  const field = textAttributeOf(registry.getBlockType(name));
  const text = block && textOf(registry, block);
  if (!block || block.name === name || !field || text === undefined) return undefined;
  // `align` is the text's alignment in a paragraph, and the block's width in most others.
  const { align, ...shared } = block.attributes;
  const converted = registry.createBlock(name, { ...shared, [field]: text }, block.innerBlocks);
  const range = { start: selection?.start.offset ?? END, end: selection?.end.offset ?? END };
  return replaceBlocks(state, clientId, [converted], rangeIn(converted.clientId, field, range));
}
