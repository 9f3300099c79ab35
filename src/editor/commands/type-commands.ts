import type { BlockRegistry, BlockType } from '../../blocks/index.js';
import { __, sprintf } from '../../i18n/index.js';
import { getBlockIcon, getBlockTitle } from '../block-labels.js';
import type { EditorController } from '../controller.js';
import type { EditorState } from '../state/editor-state.js';
import { switchBlocks } from '../state/regroup.js';
import { canInsert, canRemove, isContentOnly } from '../state/rules.js';
import { getSelectedBlocks, selectedIds } from '../state/selection.js';
import type { Command } from './command.js';
import { replaceAndTell } from './left-behind.js';
import { alignChoices, styleChoices, variationChoices } from './look-commands.js';

export const convertCommandId = (name: string) => `convert:${name}`;

const conversions = new WeakMap<EditorState, readonly BlockType[]>();

/** The types that the selected blocks can become, where they are. */
export function getConversions(state: EditorState): readonly BlockType[] {
  const kept = conversions.get(state);
  if (kept) return kept;
  const blocks = getSelectedBlocks(state);
  const place = state.tree.places.get(blocks[0]?.clientId ?? '');
  if (
    !place ||
    !blocks.every(({ clientId }) => canRemove(state, clientId) && !isContentOnly(state, clientId))
  )
    return [];
  let types: BlockType[] = [];
  try {
    types = state.registry.getPossibleBlockTransformations(blocks);
  } catch {
    // An `isMatch` that throws costs its block the transforms, and not the toolbar.
  }
  types = types.filter(({ name }) => canInsert(state, name, place.parent));
  conversions.set(state, types);
  return types;
}

function convertCommand(registry: BlockRegistry, name: string): Command {
  const title = getBlockTitle(registry, name);
  return {
    id: convertCommandId(name),
    // translators: %s is a block's title.
    label: sprintf(__('Change to %s', 'quoin'), title),
    icon: getBlockIcon(registry, name),
    keys: [],
    group: 'block',
    scope: 'block',
    isEnabled: ({ state }) => getConversions(state).some((type) => type.name === name),
    run(editor) {
      let edit;
      try {
        edit = switchBlocks(editor.state, selectedIds(editor.state), name);
      } catch (error) {
        console.error(error);
      }
      if (edit) replaceAndTell(editor, edit);
      // translators: %s is a block's title.
      else editor.notify(sprintf(__('This could not be changed to %s, and is as it was.', 'quoin'), title));
    },
    announcement: (before, after) =>
      // translators: %s is a block's title.
      before.tree === after.tree ? '' : sprintf(__('Changed to %s.', 'quoin'), title),
  };
}

/** Commands that change what a block is: its type, variation, style or alignment. */
export function typeCommands({ state: { registry } }: EditorController): Command[] {
  const types = registry.getBlockTypes();
  const targets = new Set(
    types.flatMap(({ name, transforms: { from = [], to = [] } = {} }) => [
      ...(from.some(({ type }) => type === 'block') ? [name] : []),
      ...to.flatMap(({ blocks }) => blocks ?? []),
    ]),
  );
  return [
    ...types.flatMap(({ name }) =>
      targets.has(name) || targets.has('*') ? convertCommand(registry, name) : [],
    ),
    ...types.flatMap(({ name }) => [...variationChoices(registry, name), ...styleChoices(registry, name)]),
    ...alignChoices(registry),
  ];
}
