import { Fragment, type Mark } from 'prosemirror-model';
import { TextSelection, type EditorState, type Transaction } from 'prosemirror-state';
import { formatNameOf, marksAtCaret } from './formatting.js';
import type { Piece } from './model.js';
import { nodesOf } from './schema.js';

/** Puts pieces in place of a selection, inside the elements that are around the caret. */
export function insert(state: EditorState, pieces: Piece[], selection = state.selection): Transaction {
  const { $from, $to, from, to, empty } = selection;
  const around = empty ? marksAtCaret(state) : ($from.marksAcross($to) ?? []);
  const nodes = nodesOf(pieces).map((node) => {
    const isRepeated = (mark: Mark) => node.marks.some((own) => formatNameOf(own) === formatNameOf(mark));
    return node.mark([...around.filter((mark) => !isRepeated(mark)), ...node.marks]);
  });
  const content = Fragment.fromArray(nodes);
  const transaction = state.tr.replaceWith(from, to, content);
  return transaction
    .setSelection(TextSelection.create(transaction.doc, from + content.size))
    .scrollIntoView();
}
