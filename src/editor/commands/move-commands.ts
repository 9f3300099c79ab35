import { __ } from '../../i18n/index.js';
import type { EditorController } from '../controller.js';
import { describeRefusal } from '../refusal-text.js';
import { moveBlocks, placeBeyond } from '../state/block-edits.js';
import { createMoveTest, placeInside, placeOutside } from '../state/destinations.js';
import type { EditorState } from '../state/editor-state.js';
import { canMove } from '../state/rules.js';
import { getSelectedBlocks, selectedIds } from '../state/selection.js';
import type { Place } from '../state/tree.js';
import { showsBlocks, type Command } from './command.js';
import { LATE_KEYS } from './late-keys.js';
import { moveTo } from './move.js';

const findFixed = (state: EditorState) =>
  getSelectedBlocks(state).find(({ clientId }) => !canMove(state, clientId));

/** Within a list this asks only the locks, as the toolbar's movers ask again at every key. */
function mover(
  findPlace: (state: EditorState, run: string[]) => Place | undefined,
): Pick<Command, 'group' | 'scope' | 'isEnabled' | 'run' | 'explain'> {
  function run(editor: EditorController) {
    const ids = selectedIds(editor.state);
    const place = findPlace(editor.state, ids);
    if (place) moveTo(editor, ids, place);
  }
  return {
    group: 'block',
    scope: 'block',
    isEnabled({ state }) {
      const ids = selectedIds(state);
      const place = findPlace(state, ids);
      return Boolean(place && moveBlocks(state, ids, place) && createMoveTest(state, ids)(place.parent));
    },
    run,
    // The post refuses it, and says why.
    explain: run,
  };
}

export const moveCommands = (): Command[] => [
  {
    id: 'move-up',
    label: __('Move up', 'quoin'),
    keys: LATE_KEYS['move-up'],
    ...mover((state, run) => placeBeyond(state, run, -1)),
  },
  {
    id: 'move-down',
    label: __('Move down', 'quoin'),
    keys: LATE_KEYS['move-down'],
    ...mover((state, run) => placeBeyond(state, run, 1)),
  },
  {
    id: 'move-in',
    label: __('Move into container', 'quoin'),
    keys: LATE_KEYS['move-in'],
    ...mover(placeInside),
  },
  {
    id: 'move-out',
    label: __('Move out of container', 'quoin'),
    keys: LATE_KEYS['move-out'],
    ...mover(placeOutside),
  },
  {
    id: 'move-to',
    label: __('Move to…', 'quoin'),
    keys: LATE_KEYS['move-to'],
    group: 'block',
    scope: 'block',
    isEnabled: (editor) => editor.state.selection !== null && !findFixed(editor.state) && showsBlocks(editor),
    needsTools: true,
    run: (editor) => editor.setUi({ dialog: 'move-to' }),
    explain(editor) {
      const { state } = editor;
      const reason = state.isReadOnly ? 'read-only' : 'move-locked';
      const fixed = findFixed(state);
      if (fixed || state.isReadOnly)
        editor.notify(describeRefusal(state.registry, { reason, name: fixed?.name }));
    },
  },
];
