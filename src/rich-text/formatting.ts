import type { Mark, Node } from 'prosemirror-model';
import { TextSelection, type EditorState, type Transaction } from 'prosemirror-state';
import { deepActiveElement } from '../a11y/active-element.js';
import { speak } from '../a11y/speak.js';
import { blockElements } from '../html/elements.js';
import { sprintf } from '../i18n/sprintf.js';
import { sharedTranslator } from '../i18n/translate.js';
import { createWrapper, formatOf } from './format-types.js';
import { inLanguage } from './own-texts.js';
import { markOf, wrapperOf } from './schema.js';
import { FORMATS } from './state.js';
import type { FormatType, TextRange } from './types.js';

type Marks = readonly Mark[];

const opposites: Record<string, string> = {
  'core/subscript': 'core/superscript',
  'core/superscript': 'core/subscript',
};

export const formatNameOf = (mark: Mark) => formatOf(wrapperOf(mark))?.name;

/** The marks that the next typed character will have. */
export const marksAtCaret = ({ storedMarks, selection }: EditorState): Marks =>
  storedMarks ?? selection.$from.marks();

/** The names of the formats that cover the whole selection. */
export function activeFormats(state: EditorState): string[] {
  const { from, to, empty } = state.selection;
  const sets = empty ? [marksAtCaret(state)] : state.doc.cut(from, to).children.map((node) => node.marks);
  const [first = [], ...rest] = sets.map((marks) => marks.flatMap((mark) => formatNameOf(mark) ?? []));
  return [...new Set(first)].filter((name) => rest.every((names) => names.includes(name)));
}

/** Gives each node of a range new marks. ProseMirror's own steps would always put a new one innermost. */
export function changeMarks(
  state: EditorState,
  { start, end }: TextRange,
  change: (marks: Marks) => Marks,
): Transaction {
  const nodes = state.doc.cut(start, end).children.map((node) => node.mark(change(node.marks)));
  const transaction = state.tr.replaceWith(start, end, nodes).setMeta(FORMATS, 'in place');
  return transaction.setSelection(
    TextSelection.create(transaction.doc, state.selection.anchor, state.selection.head),
  );
}

/** Adds a mark around what lies wholly within a range and inside the rest, so that no element is cut in two. */
export function nestMark(doc: Node, { start, end }: TextRange, mark: Mark, marks: Marks): Marks {
  const beside = [doc.resolve(start).nodeBefore, doc.resolve(end).nodeAfter].flatMap(
    (node) => node?.marks ?? [],
  );
  const depth = marks.findLastIndex(
    (other) => other.isInSet(beside) || blockElements.has(wrapperOf(other).name),
  );
  return [...marks.slice(0, depth + 1), mark, ...marks.slice(depth + 1)];
}

/** Applies a format to the selection, or takes it off. At a caret it holds for what is typed next. */
export function setFormat(state: EditorState, format: FormatType, isOn: boolean): Transaction {
  const range = { start: state.selection.from, end: state.selection.to };
  const mark = markOf(createWrapper(format));
  function change(marks: Marks) {
    const unwanted = isOn ? opposites[format.name] : format.name;
    const kept = marks.filter((other) => !unwanted || formatNameOf(other) !== unwanted);
    if (!isOn || kept.some((other) => formatNameOf(other) === format.name)) return kept;
    return nestMark(state.doc, range, mark, kept);
  }
  return state.selection.empty
    ? state.tr.setStoredMarks(change(marksAtCaret(state)))
    : changeMarks(state, range, change);
}

/** At the end of the text, or its start if `step` is -1, has what is typed next fall outside the elements there. */
export function stepOutOfMarks(state: EditorState, step: 1 | -1): Transaction | undefined {
  const { $from, empty } = state.selection;
  const [inner, outer] = step > 0 ? [$from.nodeBefore, $from.nodeAfter] : [$from.nodeAfter, $from.nodeBefore];
  if (!empty || !inner || outer) return undefined;
  const marks = marksAtCaret(state);
  const kept = marks.filter((mark) => !mark.isInSet(inner.marks) || blockElements.has(wrapperOf(mark).name));
  return kept.length < marks.length ? state.tr.setStoredMarks(kept) : undefined;
}

export function announceFormat(format: FormatType, isOn: boolean, i18n = sharedTranslator): void {
  const { __ } = i18n;
  const { title } = inLanguage(i18n, format);
  // The format's own button says that it is pressed.
  if (deepActiveElement(document)?.closest('[aria-pressed]')?.getAttribute('aria-label') === title) return;
  const message = isOn
    ? // translators: %s is the name of a text format, such as "Bold".
      __('%s on', 'quoin')
    : // translators: %s is the name of a text format, such as "Bold".
      __('%s off', 'quoin');
  speak(sprintf(message, title), 'assertive');
}
