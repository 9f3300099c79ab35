import type { Mark, Node } from 'prosemirror-model';
import { TextSelection, type EditorState, type Transaction } from 'prosemirror-state';
import { blockElements } from '../html/elements.js';
import { createWrapper, formatOf } from './format-types.js';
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

/** Applies a format to the selection, or takes it off if it covers it. At a caret it holds for what is typed next. */
export function toggleFormat(state: EditorState, format: FormatType): Transaction {
  const range = { start: state.selection.from, end: state.selection.to };
  const isActive = activeFormats(state).includes(format.name);
  const mark = markOf(createWrapper(format));
  function change(marks: Marks) {
    const unwanted = isActive ? format.name : opposites[format.name];
    const kept = marks.filter((other) => !unwanted || formatNameOf(other) !== unwanted);
    if (isActive || kept.some((other) => formatNameOf(other) === format.name)) return kept;
    return nestMark(state.doc, range, mark, kept);
  }
  return state.selection.empty
    ? state.tr.setStoredMarks(change(marksAtCaret(state)))
    : changeMarks(state, range, change);
}
