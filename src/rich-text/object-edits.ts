import { NodeSelection, type EditorState, type Transaction } from 'prosemirror-state';
import { insert } from './insert.js';
import type { Atom } from './model.js';
import { schema } from './schema.js';
import { FORMATS } from './state.js';

// As a format, each of these is an undo step of its own, apart from any typing round it.
export const addAtom = (state: EditorState, atom: Atom): Transaction =>
  insert(state, [{ content: atom, wrappers: [] }]).setMeta(FORMATS, 'inserts');

export function changeSelectedAtom(state: EditorState, atom: Atom): Transaction {
  const { $from, from, to } = state.selection;
  const node = schema.node('object', { atom }, undefined, $from.nodeAfter?.marks);
  const transaction = state.tr.replaceWith(from, to, node).setMeta(FORMATS, 'in place');
  return transaction.setSelection(NodeSelection.create(transaction.doc, from));
}
