import { __ } from '../../i18n/index.js';
import { getSelectedBlock } from '../state/editor-state.js';
import { isContentOnly } from '../state/rules.js';
import { wholeBlock } from '../state/selection.js';
import { markupOf } from '../state/markup-of.js';
import { isRepairable } from '../views/repair.js';
import { showView } from '../views/show-view.js';
import { showsBlocks, type Command } from './command.js';

const viewCommand = (view: 'code' | 'preview'): Omit<Command, 'id' | 'label' | 'keys'> => ({
  group: 'editor',
  scope: 'editor',
  isSafe: true,
  needsTools: true,
  isEnabled: (editor) => editor.has('frame') && editor.post.fault.get()?.during !== 'open',
  isActive: ({ ui }) => ui.get().view === view,
  run: (editor) => showView(editor, editor.ui.get().view === view ? 'blocks' : view),
});

export const viewCommands = (): Command[] => [
  {
    ...viewCommand('code'),
    id: 'toggle-code-view',
    label: __('Code view', 'quoin'),
    keys: ['Mod+Alt+Shift+C'],
  },
  {
    ...viewCommand('preview'),
    id: 'toggle-preview',
    label: __('Preview', 'quoin'),
    keys: ['Mod+Alt+Shift+P'],
  },
  {
    id: 'edit-as-html',
    label: __('Edit as HTML', 'quoin'),
    needsTools: true,
    keys: [],
    group: 'block',
    scope: 'block',
    isEnabled(editor) {
      const block = getSelectedBlock(editor.state);
      if (!block || !showsBlocks(editor) || editor.ui.get().htmlBlock === block.clientId) return false;
      if (isContentOnly(editor.state, block.clientId)) return false;
      // A block that cannot be written would open empty.
      return editor.post.fault.get() === null || markupOf(editor.state.registry, block) !== '';
    },
    run(editor) {
      const clientId = getSelectedBlock(editor.state)?.clientId;
      if (!clientId) return;
      editor.post.select(wholeBlock(clientId));
      editor.setUi({ htmlBlock: clientId, isSelecting: false, focusRequest: undefined });
    },
  },
  {
    id: 'repair',
    label: __('Repair block…', 'quoin'),
    needsTools: true,
    keys: [],
    group: 'block',
    scope: 'block',
    isEnabled(editor) {
      const block = getSelectedBlock(editor.state);
      return block !== undefined && showsBlocks(editor) && isRepairable(editor.state.registry, block);
    },
    run: (editor) => editor.setUi({ dialog: 'repair' }),
  },
];
