import type { Node, Slice } from 'prosemirror-model';
import { __, sprintf } from '../../i18n/index.js';
import { speak } from '../../index.js';
import { FieldModel } from '../../rich-text/field-model.js';
import { createWrapper } from '../../rich-text/format-types.js';
import { formatNameOf, marksAtCaret, nestMark } from '../../rich-text/formatting.js';
import { markOf } from '../../rich-text/schema.js';
import { FORMATS, select } from '../../rich-text/state.js';
import type { RichTextChange, RichTextHandle } from '../../rich-text/types.js';
import { getBlockTitle } from '../block-labels.js';
import type { EditorController } from '../controller.js';
import type { EditorState } from '../state/editor-state.js';
import { convertByEnter, convertByPrefix, type Conversion } from '../state/typed-transforms.js';

const CODE = 'core/code';

/** Marks count only round whole words, so `2 * 3 * 4`, `snake_case_name` and `src/*.js` stay as they are. */
const INLINE = [
  { format: CODE, size: 1, pattern: /(?<![`\p{Ll}\p{Lu}\p{N}])`[^`\n]*[^`\s][^`\n]*`$/u },
  { format: 'core/bold', size: 2, pattern: /(?<![\p{L}\p{N}*\\/)^.=])\*\*(?![\s./])[^*\n]+(?<![\s/])\*\*$/u },
  { format: 'core/italic', size: 1, pattern: /(?<![\p{L}\p{N}*\\/)^.=])\*(?![\s./])[^*\n]+(?<![\s/])\*$/u },
  { format: 'core/italic', size: 1, pattern: /(?<![\p{L}\p{N}_\\/.])_(?!\s)[^_\n]+(?<!\s)_$/u },
];

/** How far back an opening mark is looked for. */
const REACH = 500;

/** The state that each editor's latest shortcut left. */
const latest = new WeakMap<EditorController, EditorState>();

/** What each field's latest italics took the place of, and the text that they left. */
const italics = new WeakMap<FieldModel, { start: number; end: number; typed: Slice; doc: Node }>();

/** One character a position: a line break or an inline object is a newline. */
const textBefore = ({ state: { doc, selection } }: FieldModel) =>
  doc.textBetween(Math.max(0, selection.from - REACH), selection.from, '', '\n');

function report(editor: EditorController, title: string) {
  latest.set(editor, editor.state);
  // translators: %s is the name of a block or a format, such as "List" or "Bold".
  speak(sprintf(__('Changed to %s. Backspace changes it back.', 'quoin'), title));
}

function convert(editor: EditorController, conversion: Conversion | undefined): boolean {
  if (!conversion || !editor.edit(conversion.edit)) return false;
  report(editor, getBlockTitle(editor.state.registry, conversion.name));
  return true;
}

function formatInline(editor: EditorController, field: FieldModel) {
  const { state } = field;
  const text = textBefore(field);
  const marks = marksAtCaret(state);
  const rule = INLINE.find(({ pattern }) => pattern.test(text));
  const format = field.getFormats().find(({ name }) => name === rule?.format);
  if (!rule || !format || marks.some((mark) => formatNameOf(mark) === CODE)) return;
  // After a backtick that is still open, code is being typed.
  if (format.name !== CODE && text.split('`').length % 2 === 0) return;

  const end = state.selection.from;
  const start = end - (text.length - text.search(rule.pattern));
  const mark = markOf(createWrapper(format));
  const change = state.tr.delete(end - rule.size, end).delete(start, start + rule.size);
  const range = { start, end: end - 2 * rule.size };
  const { doc } = change;
  const nodes = doc
    .cut(range.start, range.end)
    .children.map((node) =>
      node.marks.some((other) => formatNameOf(other) === format.name)
        ? node
        : node.mark(nestMark(doc, range, mark, node.marks)),
    );
  change.replaceWith(range.start, range.end, nodes).setMeta(FORMATS, 'inserts');
  field.dispatch(change);
  // What is typed next goes on as it was before the opening mark.
  field.dispatch(select(field.state, range.end).setStoredMarks(marks));
  if (rule.format === 'core/italic')
    italics.set(field, { ...range, typed: state.doc.slice(start, end), doc: field.state.doc });
  report(editor, format.title);
}

/** A letter straight after the closing mark shows that it was inside a word, as in `_private_name`. */
function restoreMarks(field: FieldModel) {
  const last = italics.get(field);
  italics.delete(field);
  const { doc, selection, tr } = field.state;
  if (!last || selection.from !== last.end + 1 || !doc.cut(0, last.end).eq(last.doc.cut(0, last.end))) return;
  if (!/[\p{Ll}\p{Lu}\p{N}]/u.test(doc.textBetween(last.end, selection.from))) return;
  field.dispatch(tr.replace(last.start, last.end, last.typed).setMeta(FORMATS, 'inserts'));
  speak(__('Changed back', 'quoin'));
}

/** After each change of a field: ends the undo step with a word, and runs the shortcut that a character completes. */
export function followTyping(
  editor: EditorController,
  clientId: string,
  field: RichTextHandle,
  change: RichTextChange,
): void {
  const caret = change.selection.start;
  const isOneKey = change.kind === 'typing' && caret === change.selectionBefore.start + 1;
  if (!isOneKey || !(field instanceof FieldModel) || field.isComposing) return;
  if (italics.has(field)) queueMicrotask(() => restoreMarks(field));
  const text = textBefore(field);
  if (!/[\s`*_]$/.test(text)) return;
  const isSpace = /\s$/.test(text);
  if (isSpace) editor.post.endUndoStep();
  if (field.keepsWhiteSpace) return;
  const { tree } = editor.state;
  // The field has yet to report its caret, which would take the selection back from a new block.
  queueMicrotask(() => {
    if (editor.state.tree !== tree || field.state.selection.from !== caret) return;
    if (!isSpace) formatInline(editor, field);
    // A sign that has been made code, or bold, is meant as text.
    else if (/^\S+[^\S\n]$/.test(text) && !field.state.doc.firstChild?.marks.length)
      convert(editor, convertByPrefix(editor.state, clientId, text.slice(0, -1), field.split()[1]));
  });
}

/** Runs the `enter` transform that a paragraph's text matches, and says whether there was one. */
export function convertOnEnter(editor: EditorController, clientId: string, field: RichTextHandle): boolean {
  if (!(field instanceof FieldModel) || field.state.selection.from !== field.length) return false;
  const text = field.state.doc.textBetween(0, field.length, '', '\n');
  return convert(editor, convertByEnter(editor.state, clientId, text));
}

/** Backspace straight after a shortcut gives back what was typed. Says whether it did. */
export function revertShortcut(editor: EditorController): boolean {
  const left = latest.get(editor);
  latest.delete(editor);
  if (left?.tree !== editor.state.tree) return false;
  editor.syncSelection();
  const caret = left.selection?.start;
  const { start, end } = editor.state.selection ?? {};
  if ([start, end].some((point) => point?.clientId !== caret?.clientId || point?.offset !== caret?.offset))
    return false;
  editor.post.travel('undo');
  editor.focus('selection');
  speak(__('Changed back', 'quoin'));
  return true;
}
