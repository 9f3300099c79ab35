import { PersonStanding } from 'lucide-react';
import { activeElementNear, hasFocusWithin } from '../../a11y/active-element.js';
import { __ } from '../../i18n/index.js';
import { closeChecks, openChecks } from '../checks/open-checks.js';
import { watcherOf } from '../checks/watcher.js';
import type { EditorController } from '../controller.js';
import { panels } from '../deferred/parts.js';
import { showsBlocks, type Command } from './command.js';

/** The header's button opens and closes the panel. From anywhere else, an open panel is gone to before it is closed. */
function toggleChecks(editor: EditorController) {
  const { panel } = watcherOf(editor);
  const isFromHeader =
    panel && activeElementNear(panel)?.closest('.quoin-editor__header, .quoin-editor__top:focus');
  if (panel && (hasFocusWithin(panel) || isFromHeader)) closeChecks(editor);
  else openChecks(editor);
}

export const checkCommands = (): Command[] => [
  {
    id: 'toggle-checks',
    label: __('Accessibility checks', 'quoin'),
    icon: PersonStanding,
    keys: ['Mod+Alt+Shift+A'],
    group: 'editor',
    scope: 'editor',
    isSafe: true,
    isEnabled: (editor) =>
      editor.settings.get().checks !== false &&
      (editor.has('frame') || editor.has('checks')) &&
      showsBlocks(editor),
    isActive: ({ ui }) => ui.get().isChecksOpen,
    needs: panels,
    run: toggleChecks,
  },
];
