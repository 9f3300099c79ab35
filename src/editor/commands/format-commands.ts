import { getOrMake } from '../../blocks/get-or-make.js';
import { __, sprintf } from '../../i18n/index.js';
import { getFormatTypes, LINK, UNLINK_SHORTCUT } from '../../rich-text/format-types.js';
import { announceFormat } from '../../rich-text/formatting.js';
import type { FormatType } from '../../rich-text/types.js';
import type { Field } from '../canvas/canvas-view.js';
import type { EditorController } from '../controller.js';
import type { EditorState } from '../state/editor-state.js';
import { isAcrossFields, isWholeBlocks } from '../state/range-edits.js';
import { findSelectedTexts, formatTexts, hasFormat, type SelectedText } from '../state/range-formats.js';
import { textsOf } from '../state/texts.js';
import type { Command } from './command.js';

export const formatCommandId = (name: string) => `format:${name}`;

/** The field that holds the whole selection. */
export function selectedField({ view, state: { selection } }: EditorController) {
  const field = view.fieldOf(selection?.start);
  return field === view.fieldOf(selection?.end) ? field?.handle : undefined;
}

/** Whether the selection is more than a field can format: text across fields, or blocks in selection mode. */
export const spansFields = ({ state: { selection }, ui }: EditorController) =>
  isAcrossFields(selection) || (isWholeBlocks(selection) && ui.get().isSelecting);

const offers = (handle: Field['handle'] | undefined, name: string) =>
  handle?.getFormats().some((format) => format.name === name) ?? false;

// The toolbar asks for each format.
const surveys = new WeakMap<EditorState, ReturnType<typeof findSelectedTexts>>();
const surveyOf = ({ state }: EditorController) => getOrMake(surveys, state, () => findSelectedTexts(state));

const selectedTexts = (editor: EditorController) => (spansFields(editor) ? surveyOf(editor).texts : []);

/** Whether the field of a selected text takes a format. */
const takes =
  ({ view }: EditorController, name: string) =>
  ({ clientId, text }: SelectedText) =>
    offers(view.fieldOf({ clientId, field: text.field })?.handle, name);

const isOfferedAcross = (editor: EditorController, name: string) =>
  selectedTexts(editor).some(takes(editor, name));

const isActiveAcross = (editor: EditorController, name: string) =>
  isOfferedAcross(editor, name) &&
  selectedTexts(editor).every((text) => !takes(editor, name)(text) || hasFormat(text, name));

function formatAcross(editor: EditorController, format: FormatType, isOn: boolean) {
  const { state, view } = editor;
  const isMissed = surveyOf(editor).wholes.some(
    (block) =>
      textsOf(state.registry, block).length === 0 &&
      view.fieldsOf(block.clientId).some(({ handle }) => offers(handle, format.name)),
  );
  const texts = selectedTexts(editor).filter(takes(editor, format.name));
  if (!editor.post.dispatch(formatTexts(state, texts, format, isOn))) return;
  announceFormat(format, isOn);
  // translators: %s is the name of a text format, such as "Bold".
  const message = __(
    '%s was not changed in some blocks, such as classic content. Select their text alone.',
    'quoin',
  );
  if (isMissed) editor.notify(sprintf(message, format.title));
}

function formatCommand(format: FormatType): Command {
  const { name, title, icon, shortcut } = format;
  const isActive = (editor: EditorController) =>
    selectedField(editor)?.getActiveFormats().includes(name) ?? isActiveAcross(editor, name);
  return {
    id: formatCommandId(name),
    label: title,
    icon,
    keys: shortcut ? [shortcut] : [],
    group: 'text',
    scope: 'block',
    isEnabled: (editor) =>
      offers(selectedField(editor), name) || (name !== LINK && isOfferedAcross(editor, name)),
    isActive,
    run: (editor) =>
      spansFields(editor)
        ? formatAcross(editor, format, !isActive(editor))
        : selectedField(editor)?.toggleFormat(name),
    explain(editor) {
      if (name === LINK && isAcrossFields(editor.state.selection))
        editor.notify(__('A link cannot span blocks. Select text within one.', 'quoin'));
    },
  };
}

function removeLink(editor: EditorController) {
  const link = getFormatTypes().find(({ name }) => name === LINK);
  if (link && spansFields(editor)) formatAcross(editor, link, false);
  else selectedField(editor)?.removeLink();
}

/** A command for each text format. */
export const formatCommands = (): Command[] => [
  ...getFormatTypes().map(formatCommand),
  {
    id: 'remove-link',
    label: __('Remove link', 'quoin'),
    keys: [UNLINK_SHORTCUT],
    group: 'text',
    scope: 'block',
    isEnabled: (editor) => offers(selectedField(editor), LINK) || isOfferedAcross(editor, LINK),
    run: removeLink,
  },
];
