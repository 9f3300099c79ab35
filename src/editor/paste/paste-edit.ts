import type { Block } from '../../blocks/index.js';
import { isEqual } from '../../blocks/json-value.js';
import { textLength } from '../../rich-text/parse.js';
import { joinHtml } from '../../rich-text/serialize.js';
import { arriveAt, replaceBlocks, type Edit } from '../state/block-edits.js';
import { checkEdit, type EditorState } from '../state/editor-state.js';
import { isAcrossFields, isWholeBlocks } from '../state/range-edits.js';
import { deleteSelection } from '../state/range-in-lists.js';
import { getTemplateLock } from '../state/rules.js';
import {
  caretIn,
  END,
  getSelectedBlocks,
  wholeBlock,
  type Point,
  type Selection,
} from '../state/selection.js';
import {
  isEmptyParagraph,
  PARAGRAPH,
  textAttributeOf,
  textOf,
  withAttributes,
} from '../state/text-blocks.js';
import { applySteps, getAncestors, getBlock, type Place, type Step } from '../state/tree.js';
import { cutText } from './cut-text.js';
import { fitBlocks, linesOf, reduceBlocks } from './fit-blocks.js';
import type { Pasted } from './read-clipboard.js';

/** A block's text, cut at the caret. */
interface Caret {
  host: Block;
  field: string;
  before: string;
  after: string;
  /** Whether blocks can come between the two halves. */
  splits: boolean;
}

interface PastePlan {
  edit: Edit;
  /** The names of blocks that had no place. */
  leftOut: Set<string>;
}

function findCaret(
  { registry, tree }: EditorState,
  { clientId, field: named, offset }: Point,
): Caret | undefined {
  const host = getBlock(tree, clientId);
  const type = registry.getBlockType(host?.name ?? '');
  const field = named ?? textAttributeOf(type);
  if (!host || !type || !field || offset === undefined || !Object.hasOwn(type.attributes, field))
    return undefined;
  const [before, after] = cutText(String(host.attributes[field] ?? ''), offset);
  return { host, field, before, after, splits: Boolean(type.supports.splitting) };
}

/** The end of the last text in a block, or else the block. */
function endOf(state: EditorState, block: Block): Selection {
  const last = block.innerBlocks.at(-1);
  const inner = last && endOf(state, last);
  if (inner) return inner.start.offset === undefined ? wholeBlock(block.clientId) : inner;
  const text = textOf(state.registry, block);
  return arriveAt(state, block, text === undefined ? END : textLength(text));
}

/** Puts blocks at a place, in the stead of `remove` others, and goes to their end. */
export function placeBlocks(
  state: EditorState,
  place: Place,
  blocks: readonly Block[] | undefined,
  remove = 0,
): Edit {
  const last = blocks?.at(-1);
  return blocks && last && { steps: [{ ...place, remove, insert: blocks }], selection: endOf(state, last) };
}

function joinLines(
  state: EditorState,
  { host, field, before, after }: Caret,
  lines: readonly string[],
): Edit {
  if (lines.length === 0) return undefined;
  const head = joinHtml(before, lines.join('<br>'));
  const joined = withAttributes(host, { [field]: joinHtml(head, after) });
  return replaceBlocks(state, host.clientId, [joined], caretIn(host.clientId, textLength(head), field));
}

/** The text of a block that is nothing but text, and so loses nothing by joining the host's. */
function plainTextOf({ registry }: EditorState, block: Block | undefined, host: Block): string | undefined {
  if (!block?.isValid || block.innerBlocks.length > 0 || ![PARAGRAPH, host.name].includes(block.name))
    return undefined;
  const type = registry.getBlockType(block.name);
  const isPlain = Object.entries(block.attributes).every(
    ([key, value]) =>
      key === textAttributeOf(type) ||
      key === 'direction' ||
      !value ||
      isEqual(value, type?.attributes[key]?.default) ||
      isEqual(value, host.attributes[key]),
  );
  return isPlain ? textOf(registry, block) : undefined;
}

/** Pasted text at either end joins the text that it touches. The host keeps its id, with the first half that has text. */
function splitRound(
  state: EditorState,
  caret: Caret,
  fitted: readonly Block[] | undefined,
  mayReplace: boolean,
): Edit {
  const { registry, tree } = state;
  const { host, field, before, after } = caret;
  const place = tree.places.get(host.clientId);
  if (!place || !fitted?.length) return undefined;
  const [first, last] = [plainTextOf(state, fitted[0], host), plainTextOf(state, fitted.at(-1), host)];
  if (fitted.length === 1 && first !== undefined) return joinLines(state, caret, [first]);

  const blocks = [...fitted];
  const isEmpty = !before && !after && host.innerBlocks.length === 0;
  const withText = (block: Block, html: string) =>
    withAttributes(block, { [textAttributeOf(registry.getBlockType(block.name)) ?? field]: html });
  if (before || !after) {
    if (first !== undefined) blocks[0] = withText(host, joinHtml(before, first));
    else if (!isEmpty || !mayReplace) blocks.unshift(after ? withText(host, before) : host);
  }
  const edit = placeBlocks(state, place, blocks, 1);
  const end = blocks.at(-1);
  if (!after || !end) return edit;
  if (last === undefined) {
    blocks.push(before ? registry.cloneBlock(host, { [field]: after, anchor: undefined }, []) : host);
    return replaceBlocks(state, host.clientId, blocks, edit?.selection);
  }
  const tail = withText(before ? end : host, joinHtml(last, after));
  return replaceBlocks(state, host.clientId, blocks.with(-1, tail), caretIn(tail.clientId, textLength(last)));
}

/** The ways to put blocks outside the containers round one, innermost first. A list is cut in two, if locks allow. */
function* climbOut(
  state: EditorState,
  from: Block,
  fit: (parent: string | null) => Block[] | undefined,
): Generator<Edit> {
  const { registry, tree } = state;
  let child = from;
  for (const container of getAncestors(tree, from.clientId).reverse()) {
    const place = tree.places.get(container.clientId);
    const index = tree.places.get(child.clientId)?.index ?? 0;
    const isItem = registry.getBlockType(child.name)?.supports.splitting;
    const isEmpty = textOf(registry, child) === '' && child.innerBlocks.length === 0;
    child = container;
    const fitted = place && fit(place.parent);
    const edit = place && placeBlocks(state, { ...place, index: place.index + 1 }, fitted);
    if (!edit || !fitted) continue;
    if (isItem) {
      const [head, tail] = [
        container.innerBlocks.slice(0, isEmpty ? index : index + 1),
        container.innerBlocks.slice(index + 1),
      ];
      const second =
        head.length > 0
          ? registry.cloneBlock(container, { anchor: undefined }, tail)
          : { ...container, innerBlocks: tail };
      const insert = [
        ...(head.length > 0 ? [{ ...container, innerBlocks: head }] : []),
        ...fitted,
        ...(tail.length > 0 ? [second] : []),
      ];
      yield { ...edit, steps: [{ ...place, remove: 1, insert }] };
    }
    yield edit;
  }
}

/** The ways to paste, the best first. Any text that was selected is gone by now. */
function* waysToPaste(
  state: EditorState,
  { blocks, isOneLine }: Pasted,
  leftOut: Set<string>,
): Generator<Edit> {
  const { registry, tree, selection } = state;
  const caret = selection && !isWholeBlocks(selection) ? findCaret(state, selection.start) : undefined;
  const selected = getSelectedBlocks(state);
  const anchor = selected.at(-1) ?? tree.blocks.at(-1);
  const { parent = null, index = -1 } = tree.places.get(anchor?.clientId ?? '') ?? {};
  const lines = () => blocks.flatMap((block) => linesOf(state, block));
  const textType = anchor && registry.getBlockType(anchor.name)?.supports.splitting ? anchor.name : undefined;
  const isWhole = selection ? isWholeBlocks(selection) : anchor && isEmptyParagraph(registry, anchor);

  function* waysWith(fit: (list: string | null, textType?: string) => Block[] | undefined) {
    const fitted = fit(parent, textType);
    if (caret?.splits)
      for (const mayReplace of [true, false]) yield splitRound(state, caret, fitted, mayReplace);
    const count = Math.max(selected.length, 1);
    if (isWhole) yield placeBlocks(state, { parent, index: index + 1 - count }, fitted, count);
    yield placeBlocks(state, { parent, index: index + 1 }, fitted);
    if (anchor) yield* climbOut(state, anchor, fit);
  }

  const hasMedia = () =>
    blocks.some((block) => /<(?:img|video|audio|iframe)\b/.test(registry.getBlockContent(block)));
  if (caret && isOneLine && !isEmptyParagraph(registry, caret.host) && !hasMedia())
    yield joinLines(state, caret, lines());
  // Text that is pasted into a fixed layout is meant for the field, and not for somewhere outside.
  if (caret && getTemplateLock(state, parent) && !hasMedia()) yield joinLines(state, caret, lines());
  yield* waysWith((list, type) => fitBlocks(state, blocks, list, type));
  yield* waysWith((list, type) => (leftOut.clear(), reduceBlocks(state, blocks, list, leftOut, type)));
  if (caret) yield joinLines(state, caret, lines());
}

/** One edit that puts pasted blocks in the place of the selection. If locks allow none, it is one that says why. */
export function planPaste(state: EditorState, pasted: Pasted): PastePlan {
  const leftOut = new Set<string>();
  const { start, end } = state.selection ?? {};
  const isInText = start && !isWholeBlocks(state.selection) && findCaret(state, start)?.splits;
  const isRange = isAcrossFields(state.selection) || (isInText && start.offset !== end?.offset);
  const deletion = isRange ? deleteSelection(state) : undefined;
  if (deletion && checkEdit(state, deletion)) return { edit: deletion, leftOut };
  const first: readonly Step[] = deletion?.steps ?? [];
  const cleared = {
    ...state,
    tree: applySteps(state.tree, first).tree,
    selection: deletion?.selection ?? state.selection,
  };

  for (const way of waysToPaste(cleared, pasted, leftOut)) {
    const edit = way && { ...way, steps: [...first, ...way.steps] };
    if (edit && !checkEdit(state, edit)) return { edit, leftOut };
  }
  const place = state.tree.places.get(start?.clientId ?? '') ?? { parent: null, index: 0 };
  const refused = placeBlocks(state, place, pasted.blocks);
  return { edit: refused && checkEdit(state, refused) ? refused : undefined, leftOut: new Set() };
}
