import type { Block, BlockType } from '../../blocks/index.js';
import { joinHtml } from '../../rich-text/serialize.js';
import { createState, select, splitState } from '../../rich-text/state.js';
import { textLength } from '../../rich-text/parse.js';
import { removeBlocks, replaceBlocks, type Edit } from './block-edits.js';
import type { EditorState } from './editor-state.js';
import { caretIn, END, getSelectedBlocks, selectedIds, type Point, type Selection } from './selection.js';
import { textAttributeOf, withAttributes } from './text-blocks.js';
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

const textKeys = (type: BlockType | undefined) =>
  Object.entries(type?.attributes ?? {})
    .filter(([, { source }]) => source === 'rich-text' || source === 'html')
    .map(([key]) => key);

/** The attribute that holds the text at a point. A field with no `identifier` has none that is known. */
export function attributeAt({ registry, tree }: EditorState, point: Point): string | undefined {
  const type = registry.getBlockType(getBlock(tree, point.clientId)?.name ?? '');
  if (point.field === undefined)
    return textAttributeOf(type) ?? textKeys(type).at(point.offset === END ? -1 : 0);
  return type && Object.hasOwn(type.attributes, point.field) ? point.field : undefined;
}

function splitHtml(html: string, from: number, to: number, isPreformatted: boolean) {
  const state = createState(html, isPreformatted);
  return splitState(state.apply(select(state, from, to)));
}

/** The selected blocks twice over: without the selected text, and with nothing else. */
function divide(
  state: EditorState,
  { start, end }: Selection,
): { kept: Block[]; taken: Block[] } | undefined {
  const { registry, tree } = state;
  const [startKey, endKey] = [attributeAt(state, start), attributeAt(state, end)];
  if (!startKey || !endKey) return undefined;
  const holders = new Set(
    [start, end].flatMap(({ clientId }) => [
      clientId,
      ...getAncestors(tree, clientId).map((one) => one.clientId),
    ]),
  );
  let isInside = false;

  function divideBlock(block: Block): [kept: Block, taken: Block] {
    const type = registry.getBlockType(block.name);
    const kept: Record<string, string> = {};
    const taken: Record<string, string> = {};

    function divideField(key: string) {
      const html = String(block.attributes[key] ?? '');
      const isStart = block.clientId === start.clientId && key === startKey;
      const isEnd = block.clientId === end.clientId && key === endKey;
      const isTouched = isInside || isStart;
      isInside = isTouched && !isEnd;
      if (!html) return;
      taken[key] = '';
      if (!isTouched) return;
      const isPre = /^(pre|code)$/.test(String(type?.attributes[key]?.selector));
      const [from = 0, to = END] = [isStart ? start.offset : 0, isEnd ? end.offset : END];
      if (Math.min(to, textLength(html, isPre)) <= from) return;
      kept[key] = joinHtml(...splitHtml(html, from, to, isPre), isPre);
      taken[key] = splitHtml(splitHtml(html, to, END, isPre)[0], 0, from, isPre)[1];
    }

    // A text block's text comes before its inner blocks, as does a summary. A caption or a citation comes after.
    const lead =
      textAttributeOf(type) ?? textKeys(type).find((key) => type?.attributes[key]?.selector === 'summary');
    const ends = [
      block.clientId === start.clientId ? startKey : [],
      block.clientId === end.clientId ? endKey : [],
    ];
    if (lead) divideField(lead);
    const inner = divideList(block.innerBlocks);
    for (const key of new Set([...textKeys(type), ...ends.flat()])) if (key && key !== lead) divideField(key);
    return [
      { ...withAttributes(block, kept), innerBlocks: inner.kept },
      { ...withAttributes(block, taken), innerBlocks: inner.taken },
    ];
  }

  function divideList(blocks: readonly Block[]) {
    const lists = { kept: [] as Block[], taken: [] as Block[] };
    for (const block of blocks) {
      if (holders.has(block.clientId)) {
        const [kept, taken] = divideBlock(block);
        lists.kept.push(kept);
        lists.taken.push(taken);
      } else lists[isInside ? 'taken' : 'kept'].push(block);
    }
    return lists;
  }

  return divideList(getSelectedBlocks(state));
}

const isCaret = (selection: Selection) =>
  !isWholeBlocks(selection) && !isAcrossFields(selection) && selection.start.offset === selection.end.offset;

/** Makes one block of the two that a selection began and ended in, if they are text and are neighbours. */
function join(state: EditorState, { start, end }: Selection, blocks: Block[]): Block[] {
  const [first, last] = blocks;
  if (first?.clientId !== start.clientId || last?.clientId !== end.clientId) return blocks;
  const [key, lastKey] = [first, last].map(({ name }) => textAttributeOf(state.registry.getBlockType(name)));
  if (!key || !lastKey || key !== attributeAt(state, start) || lastKey !== attributeAt(state, end))
    return blocks;
  const text = joinHtml(String(first.attributes[key] ?? ''), String(last.attributes[lastKey] ?? ''));
  const joined = withAttributes(first, { [key]: text });
  const { innerBlocks } = last;
  if (first.name !== last.name) return [joined, ...innerBlocks];
  return [{ ...joined, innerBlocks }];
}

/** Removes what is selected: text, in one field or across blocks, or whole blocks. A caret gives no edit. */
export function deleteSelection(state: EditorState): Edit {
  const { selection } = state;
  if (!selection || isCaret(selection)) return undefined;
  if (isWholeBlocks(selection)) return removeBlocks(state, selectedIds(state));
  const { clientId, offset = 0, field } = selection.start;
  const kept = divide(state, selection)?.kept;
  return (
    kept &&
    replaceBlocks(state, selectedIds(state), join(state, selection, kept), caretIn(clientId, offset, field))
  );
}

/** Enter over text that spans fields: the text goes, and the break between the first and the last stays. */
export function breakSelection(state: EditorState): Edit {
  const { selection } = state;
  if (!selection || !isAcrossFields(selection)) return undefined;
  const { clientId, field } = selection.end;
  const kept = divide(state, selection)?.kept;
  return kept && replaceBlocks(state, selectedIds(state), kept, caretIn(clientId, 0, field));
}

/**
 * What is selected, as blocks that can stand anywhere: list items come in their list. They keep their ids, so they
 * are for writing out, and must be cloned to be inserted. A caret gives none.
 */
export function copySelection(state: EditorState): Block[] {
  const { selection, registry, tree } = state;
  if (!selection || isCaret(selection)) return [];
  let blocks = isWholeBlocks(selection) ? getSelectedBlocks(state) : (divide(state, selection)?.taken ?? []);
  for (const parent of getAncestors(tree, blocks[0]?.clientId ?? '').reverse()) {
    if (!blocks.some(({ name }) => registry.getBlockType(name)?.parent?.includes(parent.name))) break;
    // Some links of a stored menu are not that menu.
    const holder = parent.borrowed ? registry.createBlock(parent.name) : parent;
    blocks = [{ ...holder, innerBlocks: blocks }];
  }
  return blocks;
}
