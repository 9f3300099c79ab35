import { Keyboard, ListTree, SquareChevronRight } from 'lucide-react';
import { activeElementNear, hasFocusWithin } from '../../a11y/active-element.js';
import { isApple } from '../../a11y/shortcut.js';
import { __ } from '../../i18n/index.js';
import type { EditorController } from '../controller.js';
import { panels } from '../deferred/parts.js';
import { leaveForCanvas, overviews } from '../list-view/list-focus.js';
import { showsBlocks, type Command } from './command.js';

// On a Mac, Option and Shift with a letter types a character.
const accessKey = (letter: string) => (isApple() ? `Ctrl+Alt+${letter}` : `Alt+Shift+${letter}`);

/** The header's button opens and closes the panel. From anywhere else, an open panel is gone to before it is closed. */
function toggleListView(editor: EditorController) {
  const panel = overviews.get(editor) ?? editor.view.listView;
  if (panel && hasFocusWithin(panel)) {
    editor.setUi({ isListViewOpen: false });
    leaveForCanvas(editor);
  } else if (panel && activeElementNear(panel)?.closest('.quoin-editor__header, .quoin-editor__top:focus')) {
    editor.setUi({ isListViewOpen: false });
  } else {
    editor.setUi({ isListViewOpen: editor.has('frame') });
    editor.focus('list-view');
  }
}

const dialogCommand = (dialog: 'help' | 'palette'): Omit<Command, 'label' | 'keys'> => ({
  id: dialog,
  group: 'editor',
  scope: 'editor',
  isSafe: true,
  needs: panels,
  isEnabled: () => true,
  run: (editor) => editor.setUi({ dialog }),
});

export const navigationCommands = (): Command[] => [
  {
    id: 'toggle-list-view',
    label: __('Overview', 'quoin'),
    icon: ListTree,
    keys: [accessKey('O')],
    group: 'navigation',
    scope: 'editor',
    isSafe: true,
    isEnabled: (editor) => (editor.has('frame') || editor.has('list-view')) && showsBlocks(editor),
    isActive: ({ ui }) => ui.get().isListViewOpen,
    needs: panels,
    run: toggleListView,
  },
  {
    ...dialogCommand('palette'),
    label: __('Command palette', 'quoin'),
    icon: SquareChevronRight,
    // Firefox keeps the second for a private window.
    keys: ['Mod+Alt+K', 'Mod+Shift+P'],
  },
  {
    ...dialogCommand('help'),
    label: __('Keyboard shortcuts', 'quoin'),
    icon: Keyboard,
    keys: [accessKey('H'), 'Mod+/'],
  },
];
