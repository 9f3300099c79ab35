import { PanelRight, Plus, Redo2, Undo2 } from 'lucide-react';
import { hasFocusWithin } from '../../a11y/active-element.js';
import { isApple } from '../../a11y/shortcut.js';
import { __ } from '../../i18n/index.js';
import type { EditorController } from '../controller.js';
import type { Command } from './command.js';

const isOpen = ({ post }: EditorController) => post.fault.get()?.during !== 'open';

function historyCommand(direction: 'undo' | 'redo'): Pick<Command, 'id' | 'scope' | 'isEnabled' | 'run'> {
  return {
    id: direction,
    scope: 'editor',
    isEnabled: ({ state }) => state.history[direction].length > 0,
    run(editor) {
      editor.post.travel(direction);
      editor.revealSelection();
    },
  };
}

export const editorCommands = (): Command[] => [
  {
    ...historyCommand('undo'),
    label: __('Undo', 'quoin'),
    icon: Undo2,
    keys: ['Mod+Z'],
    announcement: () => __('Undone.', 'quoin'),
  },
  {
    ...historyCommand('redo'),
    label: __('Redo', 'quoin'),
    icon: Redo2,
    keys: isApple() ? ['Mod+Shift+Z'] : ['Mod+Shift+Z', 'Mod+Y'],
    announcement: () => __('Redone.', 'quoin'),
  },
  {
    id: 'toggle-inserter',
    label: __('Add block', 'quoin'),
    icon: Plus,
    keys: [],
    scope: 'editor',
    isEnabled: isOpen,
    run: (editor) => editor.setUi({ isInserterOpen: !editor.ui.get().isInserterOpen }),
  },
  {
    id: 'toggle-inspector',
    label: __('Settings', 'quoin'),
    icon: PanelRight,
    keys: ['Mod+Shift+,'],
    scope: 'editor',
    isEnabled: isOpen,
    isActive: ({ ui }) => ui.get().isInspectorOpen,
    run(editor) {
      const { inspector } = editor.view;
      if (inspector && hasFocusWithin(inspector)) editor.focus('selection');
      editor.setUi({ isInspectorOpen: !editor.ui.get().isInspectorOpen });
    },
  },
  {
    id: 'focus-toolbar',
    label: __('Go to the block toolbar', 'quoin'),
    keys: ['Alt+F10', 'F10'],
    scope: 'editor',
    isEnabled: ({ state }) => state.selection !== null,
    run(editor) {
      editor.setUi({ isTyping: false });
      editor.focus('toolbar');
    },
  },
];
