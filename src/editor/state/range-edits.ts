import type { Block } from '../../blocks/index.js';
import { textLength } from '../../rich-text/parse.js';
import { joinHtml, serializeInline } from '../../rich-text/serialize.js';
import { selectedContent, splitState } from '../../rich-text/state.js';
import { removeBlocks, replaceBlocks, type Edit } from './block-edits.js';
import { createDefaultBlock } from './default-block.js';
import type { EditorState } from './editor-state.js';
import { fold, graft, outermostList, unfold, type Line } from './lines.js';
import { caretIn, END, getSelectedBlocks, selectedIds, type Point, type Selection } from './selection.js';
import { createParagraph, textAttributeOf, textOf } from './text-blocks.js';
import { inReadingOrder, openText, textAt, textsOf, withoutTexts, withTexts, type Text } from './texts.js';
import { getAncestors, getBlock } from './tree.js';

/** Whether a selection is of blocks as wholes, and not of text. */
export function isWholeBlocks(selection: Selection | null): boolean {
  return selection !== null && (selection.start.offset === undefined || selection.end.offset === undefined);
}

/** Whether a selection is of text that starts in one field and ends in another. */
export function isAcrossFields(selection: Selection | null): boolean {
  if (!selection || isWholeBlocks(selection)) return false;
  return selection.start.clientId !== selection.end.clientId || selection.start.field !== selection.end.field;
}

const isCaret = (selection: Selection) =>
  !isWholeBlocks(selection) && !isAcrossFields(selection) && selection.start.offset === selection.end.offset;

/** The selected part of one text. */
export interface Stretch {
  text: Text;
  from: number;
  to: number;
}

/** What a selection of text has of the blocks that hold its ends, and the blocks that lie wholly within it. */
export function survey(state: EditorState, { start, end }: Selection) {
  const { registry, tree } = state;
  const [first, last] = [textAt(state, start)?.field, textAt(state, end)?.field];
  if (!first || !last) return undefined;
  const holders = new Set(
    [start, end].flatMap(({ clientId }) => [
      clientId,
      ...getAncestors(tree, clientId).map((one) => one.clientId),
    ]),
  );
  const stretches = new Map<string, Stretch[]>();
  const within = new Set<string>();
  let isInside = false;

  function take({ clientId, innerBlocks }: Block) {
    within.add(clientId);
    innerBlocks.forEach(take);
  }

  function visit(block: Block) {
    const { clientId } = block;
    if (!holders.has(clientId)) return isInside ? take(block) : undefined;
    const [starts, ends] = [clientId === start.clientId && first, clientId === end.clientId && last];
    const own: Stretch[] = [];
    stretches.set(clientId, own);
    for (const text of inReadingOrder(registry, block, textsOf(registry, block, [starts, ends]))) {
      if (text === 'inner') block.innerBlocks.forEach(visit);
      else if (isInside || text.field === starts) {
        const [from = 0, to = END] = [
          text.field === starts ? start.offset : 0,
          text.field === ends ? end.offset : END,
        ];
        own.push({ text, from, to: Math.min(to, textLength(text.html, text.isPre)) });
        isInside = text.field !== ends;
      }
    }
  }
  getSelectedBlocks({ tree, selection: { start, end } }).forEach(visit);
  return { stretches, within };
}

/** The selected blocks, or the whole of the list that they are lines of. */
function findRun(state: EditorState): Block[] {
  const selected = getSelectedBlocks(state);
  const top = selected[0] && outermostList(state.tree, selected[0]);
  return top && top !== selected[0] ? [top] : selected;
}

/** Whether the ends of a selection are in one flow of text, with nothing but lists round one and not the other. */
function areInOneFlow(state: EditorState, { start, end }: Selection): boolean {
  const { registry, tree } = state;
  if (start.clientId === end.clientId) return false;
  const [first, last] = [start, end].map((point) => {
    const block = getBlock(tree, point.clientId);
    const field = textAttributeOf(registry.getBlockType(block?.name ?? ''));
    const isLine = block && field && field === textAt(state, point)?.field;
    return isLine ? tree.places.get(outermostList(tree, block).clientId)?.parent : undefined;
  });
  return first !== undefined && first === last;
}

/**
 * The end of a selection whose field is left with the caret once the text is gone. That is its start, unless it takes
 * the whole of its first line and leaves some of its last, which then stays what it was.
 */
export function findSurvivor(state: EditorState, selection: Selection): Point {
  const { start, end } = selection;
  if (start.offset !== 0 || !areInOneFlow(state, selection)) return start;
  const isLeft = end.offset === 0 || (end.offset ?? END) < textLength(textAt(state, end)?.html ?? '');
  return isLeft ? end : start;
}

/** Makes one line of the two that a selection began and ended in, if they are among these. */
function joinEnds(state: EditorState, selection: Selection, lines: Line[]): Line[] {
  const { registry } = state;
  const at = lines.findIndex(({ block }) => block.clientId === selection.start.clientId);
  const [first, last] = [lines[at], lines[at + 1]];
  const field = textAt(state, selection.start)?.field;
  if (!field || !first || last?.block.clientId !== selection.end.clientId) return lines;
  const rest = graft(lines.slice(at + 1), last.lists, first.lists);
  if (findSurvivor(state, selection) === selection.end) return [...lines.slice(0, at), ...rest];
  const html = joinHtml(textOf(registry, first.block) ?? '', textOf(registry, last.block) ?? '');
  const joined = { ...first, block: withTexts(registry, first.block, [[field, html]]) };
  return [...lines.slice(0, at), joined, ...unfold(last.block.innerBlocks, first.lists), ...rest.slice(1)];
}

/** The blocks round a selection of text, with only what is selected in them, or with all but that. */
function divide(
  state: EditorState,
  selection: Selection,
  part: 'taken' | 'kept',
  joins = false,
): Line[] | undefined {
  const { registry } = state;
  const found = survey(state, selection);
  if (!found) return undefined;

  function divideTexts(block: Block, stretches: readonly Stretch[]): Block {
    const changes = stretches
      .filter(({ from, to }) => from < to)
      .map(({ text, from, to }) => {
        const opened = openText(text, from, to);
        const html =
          part === 'taken'
            ? serializeInline(selectedContent(opened), true)
            : joinHtml(...splitState(opened), text.isPre);
        return [text.field, html] as const;
      });
    return withTexts(registry, part === 'taken' ? withoutTexts(registry, block) : block, changes);
  }

  const divideList = (blocks: readonly Block[]): Line[] => {
    const ends = [selection.start.clientId, selection.end.clientId];
    const lines = unfold(blocks).flatMap((line): Line[] => {
      const { block } = line;
      const stretches = found.stretches.get(block.clientId);
      // An item that only has an end of the selection under it is itself wholly in or wholly out.
      if (!stretches || (block.innerBlocks.length === 0 && !ends.includes(block.clientId))) {
        const isIn = stretches ? stretches.length > 0 : found.within.has(block.clientId);
        return isIn === (part === 'taken') ? [line] : [];
      }
      const innerBlocks =
        block.innerBlocks.length > 0 ? fold(registry, divideList(block.innerBlocks)) : block.innerBlocks;
      return [{ ...line, block: { ...divideTexts(block, stretches), innerBlocks } }];
    });
    return joins ? joinEnds(state, selection, lines) : lines;
  };
  return divideList(findRun(state));
}

function keep(state: EditorState, selection: Selection, joins: boolean, caret: Selection): Edit {
  const kept = divide(state, selection, 'kept', joins);
  const run = findRun(state).map(({ clientId }) => clientId);
  return kept && replaceBlocks(state, run, fold(state.registry, kept), caret);
}

/**
 * Removes what is selected: text, in one field or across blocks, or whole blocks. A caret gives no edit. Lines join
 * through lists. A quote, a column, a caption or a cell that the selection starts or ends in keeps what is left in it.
 */
export function deleteSelection(state: EditorState): Edit {
  const { selection } = state;
  if (!selection || isCaret(selection)) return undefined;
  if (isWholeBlocks(selection)) return removeBlocks(state, selectedIds(state));
  const { clientId, field } = findSurvivor(state, selection);
  return keep(
    state,
    selection,
    areInOneFlow(state, selection),
    caretIn(clientId, selection.start.offset ?? 0, field),
  );
}

/** Removes what is selected, and leaves a caret to type at: in the place of whole blocks, that of a new one. */
export function clearSelection(state: EditorState): Edit {
  const { registry, tree, selection } = state;
  if (!isWholeBlocks(selection)) return deleteSelection(state);
  const [block] = createDefaultBlock(state, tree.places.get(selectedIds(state)[0] ?? '')?.parent ?? null);
  const [text] = block ? textsOf(registry, block) : [];
  return (
    block && text && replaceBlocks(state, selectedIds(state), [block], caretIn(block.clientId, 0, text.field))
  );
}

/** Enter over text that spans fields: the text goes, and the break between the first and the last stays. */
export function breakSelection(state: EditorState): Edit {
  const { selection } = state;
  if (!selection || !isAcrossFields(selection)) return undefined;
  return keep(state, selection, false, caretIn(selection.end.clientId, 0, selection.end.field));
}

function takeText(state: EditorState, selection: Selection): Block[] {
  const { registry } = state;
  const holders = survey(state, selection)?.stretches;
  const isOnlyTouched = (block: Block): boolean =>
    Boolean(holders?.has(block.clientId)) &&
    textsOf(registry, block).every(({ html }) => !html) &&
    block.innerBlocks.every(isOnlyTouched);
  const lines = divide(state, selection, 'taken') ?? [];
  // Items from deep in a list are a list of the kind that they were in.
  const depth = Math.max(0, lines.reduce((least, { lists }) => Math.min(least, lists.length), Infinity) - 1);
  const { clientId, field } = selection.start;
  const taken = lines.flatMap((line) => {
    const { block, lists } = line;
    // Of a block that the selection only touches, nothing is taken but the break beside it.
    if (isOnlyTouched(block)) return unfold(createParagraph(registry));
    // A picture comes before its caption, and so before a selection that starts there.
    if (block.clientId === clientId && field === 'caption')
      return unfold(createParagraph(registry, String(block.attributes.caption)));
    return { ...line, lists: lists.slice(depth) };
  });
  return fold(registry, taken);
}

/**
 * What is selected, as blocks that can stand anywhere: list items come in their list. They keep their ids, so they
 * are for writing out, and must be cloned to be inserted. A caret gives none.
 */
export function copySelection(state: EditorState): Block[] {
  const { selection, registry, tree } = state;
  if (!selection || isCaret(selection)) return [];
  let blocks = isWholeBlocks(selection) ? getSelectedBlocks(state) : takeText(state, selection);
  for (const parent of getAncestors(tree, getSelectedBlocks(state)[0]?.clientId ?? '').reverse()) {
    if (!blocks.some(({ name }) => registry.getBlockType(name)?.parent?.includes(parent.name))) break;
    // Some links of a stored menu are not that menu.
    const holder = parent.borrowed ? registry.createBlock(parent.name) : parent;
    blocks = [{ ...holder, innerBlocks: blocks }];
  }
  return blocks;
}
