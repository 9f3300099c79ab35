import { PersonStanding } from 'lucide-react';
import { __ } from '../../i18n/index.js';
import { tools } from '../deferred/parts.js';
import { showsBlocks, type Command } from './command.js';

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
    needsTools: true,
    run: (editor) => tools.store.get()?.toggleChecks(editor),
  },
];
