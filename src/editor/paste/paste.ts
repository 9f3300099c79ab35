import { __, _n, sprintf } from '../../i18n/index.js';
import { speak } from '../../index.js';
import { readLines } from '../../rich-text/clipboard.js';
import { FieldModel } from '../../rich-text/field-model.js';
import { insertCopy } from '../../rich-text/transfer.js';
import { getBlockTitle } from '../block-labels.js';
import type { Field } from '../canvas/canvas-view.js';
import type { EditorController } from '../controller.js';
import { keepPastedFiles } from '../media/keep-pasted-files.js';
import type { EditorState } from '../state/editor-state.js';
import type { Selection } from '../state/selection.js';
import { isEmptyParagraph, PARAGRAPH } from '../state/text-blocks.js';
import { getBlock } from '../state/tree.js';
import { checkClip, reportFailure, type Clip } from './clip.js';
import { readEmbed } from './embeds.js';
import { blocksFromFiles } from './file-blocks.js';
import { areAllText, hasMedia, linesOf } from './fit-blocks.js';
import { findCopy, findWayBack } from './last-copy.js';
import { carrySelection, findLatePlace } from './late-place.js';
import { describeLosses } from './losses.js';
import { getMarkdown, loadMarkdown } from './markdown.js';
import { planPaste } from './paste-edit.js';
import { chooseForm, readFieldCopy, readHtml, readMarkup, readText, type Pasted } from './read-clipboard.js';

function reportLosses(
  editor: EditorController,
  { losses = new Set() }: Pasted,
  leftOut: Iterable<string> = [],
) {
  const message = describeLosses(
    losses,
    [...leftOut].map((name) => getBlockTitle(editor.state.registry, name)),
  );
  if (message) editor.notify(message, { status: 'warning', explicitDismiss: true });
}

/** `startedAt` is the selection to paste at, if the user has gone on since. */
function insert(editor: EditorController, pasted: Pasted, startedAt?: Selection) {
  const { state } = editor;
  const { edit, leftOut } = planPaste(startedAt ? { ...state, selection: startedAt } : state, pasted);
  if (edit) {
    const selection = startedAt ? carrySelection(state.selection, startedAt, edit.selection) : edit.selection;
    const takesFocus = !startedAt || editor.view.hasFocus();
    if (!editor.post.dispatch({ ...edit, selection })) return;
    if (takesFocus) editor.focus('selection');
    void keepPastedFiles(editor, pasted.blocks);
    if (pasted.hasUnknownRefs)
      editor.notify(
        __(
          'What you pasted names a reusable block or a menu by its number. If it comes from another site, that number means something else here, so check what it shows.',
          'quoin',
        ),
        { status: 'warning', explicitDismiss: true },
      );
    const count = pasted.blocks.length;
    // translators: %d is a number.
    const blocks = sprintf(_n('%d block pasted.', '%d blocks pasted.', count, 'quoin'), count);
    speak(pasted.isOneLine ? __('Pasted.', 'quoin') : blocks);
  }
  reportLosses(editor, pasted, leftOut);
}

/** Keys keep working while the converter loads, and what they type comes after the paste. */
async function pasteWhenLoaded(editor: EditorController, text: string) {
  const before = editor.state;
  const convert = await loadMarkdown().catch(() => undefined);
  const { state } = editor;
  if (state.original.id !== before.original.id) return;
  const place = findLatePlace(before, state);
  insert(editor, convert ? readHtml(state.registry, convert(text)) : readText(state.registry, text), place);
  if (!convert)
    editor.notify(__('Markdown could not be converted, so it was pasted as plain text.', 'quoin'));
}

function splits({ registry, tree }: EditorState, { clientId, identifier }: Field): boolean {
  const type = registry.getBlockType(getBlock(tree, clientId)?.name ?? '');
  return Boolean(type?.supports.splitting && Object.hasOwn(type.attributes, identifier));
}

/** Whether the field does better with it: a line of text, or any text at all where blocks cannot come in between. */
function isForField(
  state: EditorState,
  field: Field,
  { blocks, isOneLine }: Pasted,
  isMarkup: boolean,
): boolean {
  const { registry, tree } = state;
  if (!splits(state, field))
    return isMarkup ? areAllText(state, blocks) : blocks.some((block) => linesOf(state, block).length > 0);
  const host = getBlock(tree, field.clientId);
  const isText = blocks[0]?.name === PARAGRAPH;
  return Boolean(
    isOneLine && (isText || (!hasMedia(registry, blocks) && host && !isEmptyParagraph(registry, host))),
  );
}

interface PasteOptions {
  /** The field that would take the paste, if the selection is in it alone. */
  field?: Field;
  /** Takes the text as it is, whatever it looks like. */
  isPlain: boolean;
}

function take(editor: EditorController, clip: Clip, { field, isPlain }: PasteOptions): boolean {
  const { state } = editor;
  const { registry } = state;
  checkClip(clip);
  const wayBack = isPlain ? undefined : findWayBack(state, clip.html);
  if (wayBack) {
    if (editor.edit(wayBack)) speak(__('Pasted.', 'quoin'));
    return true;
  }
  const words = isPlain ? undefined : readFieldCopy(registry, clip.html);
  if (words) {
    if (!field) insert(editor, words);
    return !field;
  }
  const embed = !isPlain && (!field || splits(state, field)) && readEmbed(editor, clip);
  if (embed) {
    insert(editor, { blocks: [embed] });
    return true;
  }
  const { form, source } = isPlain ? { form: 'text', source: clip.text } : chooseForm(clip);
  if (form === 'files') {
    insert(editor, { blocks: blocksFromFiles(editor, clip.files) });
    return true;
  }
  const isCode = field?.handle.element?.closest('pre') && !findCopy(clip.html)?.isPart;
  const keepsText = field && !splits(state, field) && (form === 'markdown' || isCode);
  if (keepsText) return false;
  if (form === 'markdown') {
    const convert = getMarkdown();
    if (convert) insert(editor, readHtml(registry, convert(source)));
    else pasteWhenLoaded(editor, source).catch((error: unknown) => reportFailure(editor, error));
    return true;
  }
  let pasted = (form === 'markup' ? readMarkup : form === 'html' ? readHtml : readText)(registry, source);
  if (form === 'html' && pasted.blocks.length === 0)
    pasted = { ...readText(registry, clip.text), losses: pasted.losses };
  // A field would show the delimiters of markup that came only as text.
  const isReadable = form !== 'markup' || clip.html !== '';
  if (
    field &&
    isReadable &&
    (pasted.blocks.length === 0 || isForField(state, field, pasted, form === 'markup'))
  ) {
    reportLosses(editor, pasted);
    const { handle } = field;
    if (form !== 'markup' || !(handle instanceof FieldModel)) return false;
    // The field would rebuild the lines from the formats that it knows.
    const lines = pasted.blocks.flatMap((block) => linesOf(state, block));
    handle.dispatch(insertCopy(handle, readLines(lines, handle.keepsWhiteSpace)));
    return true;
  }
  insert(editor, pasted);
  return true;
}

/** Pastes at the selection, as one undo step. Gives false if that is left to the field. */
export function paste(editor: EditorController, clip: Clip, options: PasteOptions): boolean {
  try {
    return take(editor, clip, options);
  } catch (error) {
    reportFailure(editor, error);
    return true;
  }
}
