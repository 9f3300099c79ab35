import { EditorState, Plugin, PluginKey, TextSelection, type Transaction } from 'prosemirror-state';
import type { InlineContent, SourceNotes } from './model.js';
import { parseInline } from './parse.js';
import { nodesOf, piecesOf, schema } from './schema.js';
import { serializeInline } from './serialize.js';
import { carryOffset, findChanges } from './text-changes.js';
import type { TextRange } from './types.js';

/** The meta of a transaction that formats: `in place` if every character stays where it is, else `inserts`. */
export const FORMATS = 'formats';

const notesKey = /* @__PURE__ */ new PluginKey<SourceNotes>('notes');

function mapNotes(transaction: Transaction, notes: SourceNotes): SourceNotes {
  if (!transaction.docChanged || transaction.getMeta(FORMATS) === 'in place') return notes;
  let { spellings, hidden } = notes;
  for (const map of transaction.mapping.maps) {
    map.forEach((oldFrom, oldTo, from, newTo) => {
      const to = from + oldTo - oldFrom;
      spellings = spellings.slice(0, from).concat(new Array(newTo - from), spellings.slice(to));
      hidden = hidden.flatMap((markup) => {
        if (markup.leads || markup.at < from || (markup.at === from && from < to)) return markup;
        return markup.at < to ? [] : { ...markup, at: markup.at + newTo - to };
      });
    });
  }
  return { ...notes, spellings, hidden };
}

export function createState(html: string, preserveWhiteSpace: boolean): EditorState {
  const { pieces, notes } = parseInline(html, preserveWhiteSpace);
  return EditorState.create({
    doc: schema.node('doc', null, nodesOf(pieces)),
    plugins: [new Plugin({ key: notesKey, state: { init: () => notes, apply: mapNotes } })],
  });
}

const notesOf = (state: EditorState) => notesKey.getState(state) as SourceNotes;

export const htmlOf = (state: EditorState): string =>
  serializeInline({ pieces: piecesOf(state.doc), notes: notesOf(state) });

export const rangeOf = ({ selection }: EditorState): TextRange => ({
  start: selection.from,
  end: selection.to,
});

/** A transaction that selects between two offsets, which may be out of range. */
export function select(state: EditorState, anchor: number, head = anchor): Transaction {
  const clamp = (offset: number) => Math.max(0, Math.min(Math.trunc(offset) || 0, state.doc.content.size));
  return state.tr.setSelection(TextSelection.create(state.doc, clamp(anchor), clamp(head)));
}

/** The HTML before and after the selection. */
export function splitState(state: EditorState): [string, string] {
  const { from, to } = state.selection;
  const notes = notesOf(state);
  const isBefore = (at: number) => at <= from && (from > 0 || state.doc.content.size === 0);
  const spellings = notes.spellings.slice(to);
  // A typed space would be written as `&nbsp;` at the start, and stay one when the halves are joined again.
  if (/^ [^ ]?$/.test(state.doc.textBetween(to, Math.min(to + 2, state.doc.content.size), '', '\n'))) {
    spellings[0] ??= { text: ' ', source: ' ' };
  }
  const before: InlineContent = {
    pieces: piecesOf(state.doc.cut(0, from)),
    notes: { ...notes, hidden: notes.hidden.filter(({ at }) => isBefore(at)) },
  };
  const hidden = notes.hidden
    .filter(({ at }) => !isBefore(at) && (at >= to || at === 0))
    .map((markup) => ({ ...markup, at: Math.max(0, markup.at - to) }));
  const after = { pieces: piecesOf(state.doc.cut(to)), notes: { ...notes, spellings, hidden } };
  return [serializeInline(before, true), serializeInline(after)];
}

/** One character for each offset. */
export const plainTextOf = ({ doc }: EditorState): string => doc.textBetween(0, doc.content.size, '', '\n');

/** Gives a new state the selection of an old one, at the same words. */
export function carrySelection(old: EditorState, next: EditorState): EditorState {
  const changes = findChanges(plainTextOf(old), plainTextOf(next));
  const { anchor, head } = old.selection;
  return next.apply(select(next, carryOffset(changes, anchor), carryOffset(changes, head)));
}
