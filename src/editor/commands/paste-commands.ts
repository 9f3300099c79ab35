import { __, _n, sprintf } from '../../i18n/index.js';
import { speak } from '../../index.js';
import type { EditorController } from '../controller.js';
import { canConvert, convertClassic } from '../paste/convert-classic.js';
import { writeBlocks } from '../paste/write-clipboard.js';
import { arriveAt, removeBlocks, replaceBlocks } from '../state/block-edits.js';
import { getSelectedBlock } from '../state/editor-state.js';
import { blockRun, getSelectedBlocks } from '../state/selection.js';
import { onSelectedBlocks, showsBlocks, type Command } from './command.js';

/** Gives how many blocks reached the clipboard. */
async function copyBlocks(editor: EditorController): Promise<number> {
  const { state, view } = editor;
  const selected = getSelectedBlocks(state);
  const wholes = { ...state, selection: blockRun(selected) ?? null };
  if (view.content && (await writeBlocks(view.content, wholes).catch(() => false))) return selected.length;
  editor.notify(__('That could not be put on the clipboard.', 'quoin'), { status: 'error' });
  return 0;
}

// Their keys are the browser's own, which arrive as clipboard events.
export const pasteCommands = (): Command[] => [
  {
    id: 'copy',
    label: __('Copy', 'quoin'),
    keys: [],
    group: 'block',
    scope: 'block',
    isSafe: true,
    isEnabled: (editor) => editor.state.selection !== null && showsBlocks(editor),
    async run(editor) {
      const count = await copyBlocks(editor);
      // translators: %d is a number.
      if (count > 0)
        editor.notify(sprintf(_n('%d block copied.', '%d blocks copied.', count, 'quoin'), count));
    },
  },
  {
    id: 'cut',
    label: __('Cut', 'quoin'),
    keys: [],
    group: 'block',
    ...onSelectedBlocks(removeBlocks, async (editor, edit) => {
      const { tree } = editor.state;
      const count = await copyBlocks(editor);
      // Nothing goes unless it is safely on the clipboard, and the browser may have stopped to ask.
      if (count === 0 || editor.state.tree !== tree || !editor.edit(edit)) return;
      // translators: %d is a number.
      speak(sprintf(_n('%d block cut.', '%d blocks cut.', count, 'quoin'), count));
    }),
  },
  {
    id: 'convert-to-blocks',
    label: __('Convert to blocks', 'quoin'),
    keys: [],
    group: 'block',
    scope: 'block',
    isEnabled(editor) {
      const block = getSelectedBlock(editor.state);
      return block !== undefined && showsBlocks(editor) && canConvert(editor.state.registry, block);
    },
    run(editor) {
      const { state } = editor;
      const block = getSelectedBlock(state);
      if (!block) return;
      const blocks = [
        ...convertClassic(state.registry, String(block.attributes.content)),
        ...block.innerBlocks,
      ];
      const [first] = blocks;
      if (!first || !editor.edit(replaceBlocks(state, block.clientId, blocks, arriveAt(state, first, 0))))
        return;
      // translators: %d is a number.
      speak(
        sprintf(
          _n('Converted to %d block.', 'Converted to %d blocks.', blocks.length, 'quoin'),
          blocks.length,
        ),
      );
    },
  },
];
