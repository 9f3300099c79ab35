import { PanelRight, Redo2, Undo2 } from 'lucide-react';
import { hasFocusWithin } from '../../a11y/active-element.js';
import { isApple } from '../../a11y/shortcut.js';
import { __ } from '../../i18n/index.js';
import { showsBlocks, type Command } from './command.js';

function historyCommand(
  direction: 'undo' | 'redo',
): Pick<Command, 'id' | 'group' | 'scope' | 'isEnabled' | 'run'> {
  return {
    id: direction,
    group: 'editor',
    scope: 'editor',
    isEnabled: ({ state }) => state.history[direction].length > 0,
    run(editor) {
      editor.post.travel(direction);
      editor.revealSelection();
    },
  };
}

const regionCommand = (step: 1 | -1): Omit<Command, 'id' | 'label' | 'keys'> => ({
  group: 'navigation',
  scope: 'editor',
  isSafe: true,
  isEnabled: () => true,
  run: ({ regions }) => regions.current?.cycle(step),
});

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
    id: 'toggle-inspector',
    label: __('Settings', 'quoin'),
    icon: PanelRight,
    keys: ['Mod+Shift+,'],
    group: 'editor',
    scope: 'editor',
    isSafe: true,
    isEnabled: (editor) => editor.has('frame') && showsBlocks(editor),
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
    needsTools: true,
    group: 'navigation',
    scope: 'editor',
    isEnabled: (editor) => editor.state.selection !== null && showsBlocks(editor),
    run(editor) {
      editor.setUi({ isTyping: false });
      editor.focus('toolbar');
    },
  },
  {
    id: 'focus-inspector',
    label: __('Go between the block and its settings', 'quoin'),
    keys: ['Alt+F9'],
    needsTools: true,
    group: 'navigation',
    scope: 'editor',
    isSafe: true,
    isEnabled: (editor) => (editor.has('frame') || editor.has('inspector')) && showsBlocks(editor),
    run(editor) {
      const { inspector } = editor.view;
      editor.setUi({ isInspectorOpen: true });
      editor.focus(inspector && hasFocusWithin(inspector) ? 'selection' : 'inspector');
    },
  },
  {
    ...regionCommand(1),
    id: 'next-region',
    label: __('Go to the next region', 'quoin'),
    keys: ['F6', 'Ctrl+`'],
  },
  {
    ...regionCommand(-1),
    id: 'previous-region',
    label: __('Go to the previous region', 'quoin'),
    keys: ['Shift+F6', 'Ctrl+Shift+`'],
  },
];
