// The edits that put pasted blocks at a caret.
import type { Block } from '../../blocks/index.js';
import { isEqual } from '../../blocks/json-value.js';
import { readLines } from '../../rich-text/clipboard.js';
import { textLength } from '../../rich-text/parse.js';
import { joinHtml, serializeInline } from '../../rich-text/serialize.js';
import { splitState } from '../../rich-text/state.js';
import { arriveAt, replaceBlocks, type Edit } from '../state/block-edits.js';
import type { EditorState } from '../state/editor-state.js';
import { fold, graft, outermostList, unfold, type Line } from '../state/lines.js';
import { caretIn, END, wholeBlock, type Point, type Selection } from '../state/selection.js';
import { PARAGRAPH, textAttributeOf, textOf } from '../state/text-blocks.js';
import { openText, textAt, textsOf, withTexts, type Text } from '../state/texts.js';
import { getBlock } from '../state/tree.js';
import type { Copy } from './last-copy.js';

/** A block's text, cut at the caret. */
export interface Caret extends Text {
  host: Block;
  before: string;
  after: string;
  /** Whether blocks can come between the two halves. */
  splits: boolean;
}

export function findCaret(state: EditorState, point: Point): Caret | undefined {
  const host = getBlock(state.tree, point.clientId);
  const text = textAt(state, point);
  if (!host || !text || point.offset === undefined) return undefined;
  const [before, after] = splitState(openText(text, point.offset));
  const splits = Boolean(state.registry.getBlockType(host.name)?.supports.splitting);
  return { ...text, host, before, after, splits };
}

/** The end of the last text in a block, or else the block. */
export function endOf(state: EditorState, block: Block): Selection {
  const last = block.innerBlocks.at(-1);
  const inner = last && endOf(state, last);
  if (inner) return inner.start.offset === undefined ? wholeBlock(block.clientId) : inner;
  const code = textsOf(state.registry, block).find(({ isPre }) => isPre);
  if (code) return caretIn(block.clientId, END, code.field);
  const text = textOf(state.registry, block);
  return arriveAt(state, block, text === undefined ? END : textLength(text));
}

/** Puts inline HTML in at the caret, with a line break between each two. */
export function joinLines(
  state: EditorState,
  { host, field, before, after, isPre }: Caret,
  lines: readonly string[],
): Edit {
  if (lines.length === 0) return undefined;
  const head = joinHtml(before, serializeInline(readLines(lines, isPre)), isPre);
  const joined = withTexts(state.registry, host, [[field, joinHtml(head, after, isPre)]]);
  return replaceBlocks(
    state,
    host.clientId,
    [joined],
    caretIn(host.clientId, textLength(head, isPre), field),
  );
}

/** Whether a block is nothing but text, and so loses nothing by joining the host's. */
function isPlain({ registry }: EditorState, block: Block, host: Block): boolean {
  if (!block.isValid || ![PARAGRAPH, host.name].includes(block.name)) return false;
  const type = registry.getBlockType(block.name);
  return Object.entries(block.attributes).every(
    ([key, value]) =>
      key === textAttributeOf(type) ||
      key === 'direction' ||
      !value ||
      isEqual(value, type?.attributes[key]?.default) ||
      isEqual(value, host.attributes[key]),
  );
}

/** The lines of the list that a block is in, or the block alone, and the way to put others in their place. */
export function linesRound(state: EditorState, block: Block) {
  const top = outermostList(state.tree, block);
  const lines = unfold([top]);
  const at = lines.findIndex((line) => line.block.clientId === block.clientId);
  const replace = (count: number, others: readonly Line[], selection: Selection) => {
    const rest = lines.slice(at + count);
    const all = [
      ...lines.slice(0, at),
      ...others,
      ...graft(rest, rest[0]?.lists ?? [], others.at(-1)?.lists ?? []),
    ];
    return replaceBlocks(state, top.clientId, fold(state.registry, all), selection);
  };
  return { top, own: lines[at], replace };
}

/**
 * Cuts the text at the caret, and any lists round it, for pasted lines. The one at either end joins the text that it
 * touches, if it is plain or is only part of a line. The host keeps its id, with the first half that has text.
 */
export function splitRound(
  state: EditorState,
  caret: Caret,
  pasted: readonly Line[],
  isPart: Copy['isPart'],
  mayReplace: boolean,
): Edit {
  const { registry } = state;
  const { host, field, before, after } = caret;
  const { own, replace } = linesRound(state, host);
  const [firstLine, lastLine] = [pasted[0], pasted.at(-1)];
  if (!own || !firstLine || !lastLine) return undefined;
  const textToJoin = ({ block }: Line, isOpen?: boolean) =>
    block.innerBlocks.length === 0 && (isOpen || isPlain(state, block, host))
      ? textOf(registry, block)
      : undefined;
  const first = textToJoin(firstLine, isPart?.first && before !== '');
  if (pasted.length === 1 && first !== undefined) return joinLines(state, caret, [first]);

  const withText = (line: Line, html: string): Line => {
    const key = textAttributeOf(registry.getBlockType(line.block.name)) ?? field;
    return { ...line, block: withTexts(registry, line.block, [[key, html]]) };
  };
  const lines = graft(pasted, firstLine.lists, own.lists);
  const isEmpty = !before && !after && own.block.innerBlocks.length === 0;
  if (before || !after) {
    if (first !== undefined) lines[0] = withText(own, joinHtml(before, first));
    else if (!isEmpty || !mayReplace) lines.unshift(after ? withText(own, before) : own);
  }
  const end = lines.at(-1) ?? lastLine;
  if (!after) return replace(1, lines, endOf(state, end.block));
  const last = textToJoin(lastLine, isPart?.last);
  if (last === undefined) {
    const block = before ? registry.cloneBlock(host, { [field]: after, anchor: undefined }, []) : own.block;
    return replace(1, [...lines, { ...own, block }], endOf(state, end.block));
  }
  const tail = withText(before ? end : own, joinHtml(last, after));
  return replace(1, lines.with(-1, tail), caretIn(tail.block.clientId, textLength(last)));
}
