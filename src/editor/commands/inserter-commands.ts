import { Plus } from 'lucide-react';
import { __ } from '../../i18n/index.js';
import { showsBlocks, type Command } from './command.js';

export const inserterCommands = (): Command[] => [
  {
    id: 'toggle-inserter',
    needsTools: true,
    label: __('Add block', 'quoin'),
    icon: Plus,
    keys: [],
    scope: 'editor',
    group: 'editor',
    isEnabled: (editor) => showsBlocks(editor) && editor.has('inserter'),
    run(editor) {
      editor.syncSelection();
      editor.setUi({ isInserterOpen: !editor.ui.get().isInserterOpen });
    },
  },
];
