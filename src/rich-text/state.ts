import type { Node } from 'prosemirror-model';
import { EditorState, Plugin, PluginKey, TextSelection, type Transaction } from 'prosemirror-state';
import { SPACE, type Hidden, type InlineContent, type SourceNotes } from './model.js';
import { parseInline } from './parse.js';
import { nodesOf, piecesOf, schema } from './schema.js';
import { serializeInline } from './serialize.js';
import { carryOffset, findChanges } from './text-changes.js';
import type { TextRange } from './types.js';

/** The meta of a transaction that formats: `in place` if every character stays where it is, else `inserts`. */
export const FORMATS = 'formats';

/** The meta of a transaction whose last step puts in text with `SourceNotes` of its own. */
export const INSERTED = 'inserted';

const notesKey = /* @__PURE__ */ new PluginKey<SourceNotes>('notes');

/** The spellings from an offset on. A typed space that they start with would be written as `&nbsp;`, and stay one. */
function spellingsFrom(doc: Node, all: SourceNotes['spellings'], start: number, end?: number) {
  const spellings = all.slice(start, end);
  if (/^ [^ ]?$/.test(doc.textBetween(start, Math.min(start + 2, doc.content.size), '', '\n')))
    spellings[0] ??= SPACE;
  return spellings;
}

const shift = (hidden: readonly Hidden[], by: number) =>
  hidden.map((markup) => ({ ...markup, at: Math.max(0, markup.at + by) }));

function mapNotes(transaction: Transaction, notes: SourceNotes): SourceNotes {
  if (!transaction.docChanged || transaction.getMeta(FORMATS) === 'in place') return notes;
  let { spellings, hidden } = notes;
  const { maps } = transaction.mapping;
  for (const map of maps) {
    const inserted =
      map === maps.at(-1) ? (transaction.getMeta(INSERTED) as SourceNotes | undefined) : undefined;
    map.forEach((oldFrom, oldTo, from, newTo) => {
      const to = from + oldTo - oldFrom;
      const added = Array.from({ length: newTo - from }, (_, at) => inserted?.spellings[at]);
      spellings = spellings.slice(0, from).concat(added, spellings.slice(to));
      if (newTo === 0) spellings = spellingsFrom(transaction.doc, spellings, 0);
      hidden = hidden.flatMap((markup) => {
        if (markup.leads || markup.at < from || (markup.at === from && from < to)) return markup;
        return markup.at < to ? [] : { ...markup, at: markup.at + newTo - to };
      });
      if (inserted) hidden = [...hidden, ...shift(inserted.hidden, from)].sort((a, b) => a.at - b.at);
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

/** All that deleting the selection would take away. */
export function selectedContent(state: EditorState): InlineContent {
  const { from, to } = state.selection;
  const notes = notesOf(state);
  const hidden = shift(
    notes.hidden.filter(({ at }) => at > from && at < to),
    -from,
  );
  const spellings = spellingsFrom(state.doc, notes.spellings, from, to);
  return { pieces: piecesOf(state.doc.cut(from, to)), notes: { ...notes, spellings, hidden } };
}

/** The HTML before and after the selection. */
export function splitState(state: EditorState): [string, string] {
  const { from, to } = state.selection;
  const notes = notesOf(state);
  const isBefore = (at: number) => at <= from && (from > 0 || state.doc.content.size === 0);
  const spellings = spellingsFrom(state.doc, notes.spellings, to);
  const before: InlineContent = {
    pieces: piecesOf(state.doc.cut(0, from)),
    notes: { ...notes, hidden: notes.hidden.filter(({ at }) => isBefore(at)) },
  };
  const hidden = shift(
    notes.hidden.filter(({ at }) => !isBefore(at) && (at >= to || at === 0)),
    -to,
  );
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
