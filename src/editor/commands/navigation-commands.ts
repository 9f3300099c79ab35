import { ListTree } from 'lucide-react';
import { isApple } from '../../a11y/shortcut.js';
import { __ } from '../../i18n/index.js';
import { tools } from '../deferred/parts.js';
import { showsBlocks, type Command } from './command.js';

// On a Mac, Option and Shift with a letter types a character.
const accessKey = (letter: string) => (isApple() ? `Ctrl+Alt+${letter}` : `Alt+Shift+${letter}`);

const dialogCommand = (dialog: 'help' | 'palette'): Omit<Command, 'label' | 'keys'> => ({
  id: dialog,
  group: 'editor',
  scope: 'editor',
  isSafe: true,
  needsTools: true,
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
    needsTools: true,
    run: (editor) => tools.store.get()?.toggleListView(editor),
  },
  {
    ...dialogCommand('palette'),
    label: __('Command palette', 'quoin'),
    // Firefox keeps the second for a private window.
    keys: ['Mod+Alt+K', 'Mod+Shift+P'],
  },
  {
    ...dialogCommand('help'),
    label: __('Keyboard shortcuts', 'quoin'),
    keys: [accessKey('H'), 'Mod+/'],
  },
];
