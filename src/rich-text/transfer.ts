// Text that comes into a field, or leaves it, by the clipboard or by dragging.
import { Fragment } from 'prosemirror-model';
import { TextSelection, type Transaction } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import { flushSync } from 'react-dom';
import { isApple } from '../a11y/shortcut.js';
import { readCopy, restrict, writeCopy } from './clipboard.js';
import { atomOffsetAt } from './dom-selection.js';
import { FOLLOWS, type FieldModel } from './field-model.js';
import { LINK } from './format-types.js';
import { insert } from './insert.js';
import type { InlineContent, Piece } from './model.js';
import { selectAtomAt, selectedAtom } from './object-selection.js';
import { INLINE_IMAGE } from './object-types.js';
import { lineBreak, pastedHtml, readPastedHtml, readPastedText } from './paste.js';
import { nodesOf } from './schema.js';
import { INSERTED, rangeOf } from './state.js';
import type { RichTextHandle, TextRange } from './types.js';

export type Field = FieldModel &
  RichTextHandle & {
    readSelection(): void;
    onCompositionEnd(): void;
    setLink(url: string): void;
  };

/** The text that is being dragged, if the drag began in a field. */
let dragged: ({ field: Field } & TextRange) | undefined;

const removal = (field: Field, { start, end }: TextRange) =>
  field.state.tr.delete(start, end).setMeta('uiEvent', 'cut');

/** Adds to a transaction the text of a field, in place of its selection and with no formats but its own. */
export function insertCopy(
  field: FieldModel,
  content: InlineContent,
  transaction = field.state.tr,
): Transaction {
  const { pieces, notes } = restrict(content, field.getFormats(), field.getObjects());
  if (pieces.length === 0) return transaction;
  const { from, to } = transaction.selection;
  const nodes = Fragment.fromArray(nodesOf(pieces));
  transaction.replaceWith(from, to, nodes).setMeta(INSERTED, notes).setMeta('uiEvent', 'paste');
  return transaction.setSelection(TextSelection.create(transaction.doc, from + nodes.size)).scrollIntoView();
}

export function onCopy(field: Field, event: ClipboardEvent): void {
  if (event.defaultPrevented || !event.clipboardData) return;
  field.readSelection();
  if (field.state.selection.empty) return;
  event.preventDefault();
  writeCopy(event.clipboardData, field.state);
  if (event.type === 'cut' && !field.options.readOnly) field.dispatch(removal(field, rangeOf(field.state)));
}

/** The paragraphs of what came from anywhere but a field. */
function readForeign(field: Field, html: string, text: string): Piece[][] {
  if (field.keepsWhiteSpace && text) return [[{ content: text.replace(/\r\n?/g, '\n'), wrappers: [] }]];
  const takesImages = field.options.allowedObjects?.includes(INLINE_IMAGE);
  const fromHtml = readPastedHtml(html, field.getFormats(), takesImages);
  return fromHtml.length > 0 ? fromHtml : readPastedText(text);
}

function insertParagraphs(field: Field, paragraphs: Piece[][]) {
  const pieces = paragraphs.flatMap((own, index) =>
    index > 0 ? [{ content: lineBreak, wrappers: [] }, ...own] : own,
  );
  if (pieces.length > 0) field.dispatch(insert(field.state, pieces).setMeta('uiEvent', 'paste'));
}

export function onPaste(field: Field, event: ClipboardEvent): void {
  const data = event.clipboardData;
  event.preventDefault();
  if (!data) return;
  field.readSelection();
  const [html, text] = [data.getData('text/html'), data.getData('text/plain')];
  const copy = readCopy(html, field.keepsWhiteSpace);
  const paragraphs = copy ? [copy.pieces] : readForeign(field, html, text);
  const content = { html, text, files: [...data.files], paragraphs: paragraphs.map(pastedHtml) };
  if (field.options.onPasteContent?.(content)) return;
  const canLink =
    !field.keepsWhiteSpace &&
    !field.state.selection.empty &&
    field.getFormats().some(({ name }) => name === LINK);
  if (canLink && /^https?:\/\/\S+$/.test(text.trim())) field.setLink(text.trim());
  else if (copy) field.dispatch(insertCopy(field, copy));
  else insertParagraphs(field, paragraphs);
}

/** Whether a press is on selected text. The view would take a drag that starts quickly for a new selection. */
export function mayStartDrag(view: EditorView, event: MouseEvent): boolean {
  const { from, to, empty } = view.state.selection;
  if (empty || !view.hasFocus() || event.shiftKey || event.detail > 1 || selectedAtom(view.state))
    return false;
  const at = view.posAtCoords({ left: event.clientX, top: event.clientY })?.pos;
  return at !== undefined && at >= from && at <= to;
}

export function onDragStart(field: Field, { target, dataTransfer }: DragEvent): void {
  const { element } = field;
  if (!element || !dataTransfer) return;
  field.readSelection();
  const { from, to } = field.state.selection;
  const node = target as Node;
  const atom = node.nodeType === node.ELEMENT_NODE ? atomOffsetAt(element, node as Element) : undefined;
  const own = atom !== undefined && (atom < from || atom >= to) && selectAtomAt(field.state, atom);
  if (own) field.dispatch(own);
  if (field.state.selection.empty) return;
  dataTransfer.clearData();
  writeCopy(dataTransfer, field.state);
  dataTransfer.effectAllowed = 'copyMove';
  dragged = { field, ...rangeOf(field.state) };
}

export function onDragEnd(): void {
  dragged = undefined;
}

/** Text from a field is moved, or copied if the platform's key for that is down, and stays selected. */
export function onDrop(field: Field, view: EditorView, event: DragEvent): void {
  const data = event.dataTransfer;
  const at = view.posAtCoords({ left: event.clientX, top: event.clientY })?.pos;
  if (!data || at === undefined) return;
  const [html, text] = [data.getData('text/html'), data.getData('text/plain')];
  if (!html && !text) return;
  event.preventDefault();
  const copy = readCopy(html, field.keepsWhiteSpace);
  const source = (isApple() ? event.altKey : event.ctrlKey) ? undefined : dragged;
  dragged = undefined;
  if (!copy) {
    field.focus({ start: at });
    return insertParagraphs(field, readForeign(field, html, text));
  }

  const { pieces } = restrict(copy, field.getFormats(), field.getObjects());
  const countObjects = (list: Piece[]) => list.filter(({ content }) => typeof content !== 'string').length;
  // A picture that this field refuses would be in neither.
  const moved = countObjects(pieces) === countObjects(copy.pieces) ? source : undefined;
  const isOwn = moved?.field === field;
  if (isOwn && at >= moved.start && at <= moved.end) return;
  // Both fields may be of one owner, whose second change has to start from its first.
  if (moved && !isOwn) flushSync(() => moved.field.dispatch(removal(moved.field, moved)));
  field.focus();
  const change = isOwn ? removal(field, moved) : field.state.tr.setMeta(FOLLOWS, moved?.field.element);
  const start = change.mapping.map(at);
  insertCopy(field, copy, change.setSelection(TextSelection.create(change.doc, start)));
  field.dispatch(change.setSelection(TextSelection.create(change.doc, start, change.selection.to)));
}
