import { getOrMake } from '../../blocks/get-or-make.js';
import { __, sprintf } from '../../i18n/index.js';
import { getFormatTypes, LINK, UNLINK_SHORTCUT } from '../../rich-text/format-types.js';
import { announceFormat } from '../../rich-text/formatting.js';
import type { FormatType } from '../../rich-text/types.js';
import type { Field } from '../canvas/canvas-view.js';
import type { EditorController } from '../controller.js';
import type { EditorState } from '../state/editor-state.js';
import { isAcrossFields, isWholeBlocks } from '../state/range-edits.js';
import { findSelectedTexts, formatTexts, haveFormat } from '../state/range-formats.js';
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

/** The selected texts whose fields take a format. */
function textsFor(editor: EditorController, name: string) {
  if (!spansFields(editor)) return [];
  return surveyOf(editor).texts.filter(({ clientId, text }) =>
    offers(editor.view.fieldOf({ clientId, field: text.field })?.handle, name),
  );
}

function formatAcross(editor: EditorController, format: FormatType, isOn: boolean) {
  const { state, view } = editor;
  const isMissed = surveyOf(editor).wholes.some(
    (block) =>
      textsOf(state.registry, block).length === 0 &&
      view.fieldsOf(block.clientId).some(({ handle }) => offers(handle, format.name)),
  );
  if (!editor.post.dispatch(formatTexts(state, textsFor(editor, format.name), format, isOn))) return;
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
    selectedField(editor)?.getActiveFormats().includes(name) ?? haveFormat(textsFor(editor, name), name);
  return {
    id: formatCommandId(name),
    label: title,
    icon,
    keys: shortcut ? [shortcut] : [],
    group: 'text',
    scope: 'block',
    isEnabled: (editor) =>
      offers(selectedField(editor), name) || (name !== LINK && textsFor(editor, name).length > 0),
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
    isEnabled: (editor) => offers(selectedField(editor), LINK) || textsFor(editor, LINK).length > 0,
    run: removeLink,
  },
];
