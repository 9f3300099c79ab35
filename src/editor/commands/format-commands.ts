import { __ } from '../../i18n/index.js';
import { getFormatTypes, LINK, UNLINK_SHORTCUT } from '../../rich-text/format-types.js';
import type { EditorController } from '../controller.js';
import type { Command } from './command.js';

export const formatCommandId = (name: string) => `format:${name}`;

/** The field that holds the whole selection. */
export function selectedField({ view, state: { selection } }: EditorController) {
  const field = view.fieldOf(selection?.start);
  return field === view.fieldOf(selection?.end) ? field?.handle : undefined;
}

const offers = (name: string) => (editor: EditorController) =>
  selectedField(editor)
    ?.getFormats()
    .some((format) => format.name === name) ?? false;

/** A command for each text format. The field makes the announcement, as only it knows what came of the toggle. */
export const formatCommands = (): Command[] => [
  ...getFormatTypes().map(({ name, title, icon, shortcut }): Command => ({
    id: formatCommandId(name),
    label: title,
    icon,
    keys: shortcut ? [shortcut] : [],
    group: 'text',
    scope: 'block',
    isEnabled: offers(name),
    isActive: (editor) => selectedField(editor)?.getActiveFormats().includes(name) ?? false,
    run: (editor) => selectedField(editor)?.toggleFormat(name),
  })),
  {
    id: 'remove-link',
    label: __('Remove link', 'quoin'),
    keys: [UNLINK_SHORTCUT],
    group: 'text',
    scope: 'block',
    isEnabled: offers(LINK),
    run: (editor) => selectedField(editor)?.removeLink(),
  },
];
