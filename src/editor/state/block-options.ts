import type { Block } from '../../blocks/index.js';
import { insertBeside, locate, type Edit, type Run } from './block-edits.js';
import type { EditorState } from './editor-state.js';
import { canInsert, isInContentOnly } from './rules.js';
import { PARAGRAPH } from './text-blocks.js';

export function isLockable(state: EditorState, { name, clientId }: Block): boolean {
  const type = state.registry.getBlockType(name);
  return type !== undefined && type.supports.lock !== false && !isInContentOnly(state, clientId);
}

/** Adds the list's usual block beside a run: its default, or a paragraph, or where neither fits another of the same. */
export function addBeside(state: EditorState, run: Run, side: 'before' | 'after'): Edit {
  const { registry, lists } = state;
  const found = locate(state, run);
  if (!found) return undefined;
  const { parent } = found.place;
  const choices: { name: string; attributes?: object }[] = [
    lists.get(parent)?.defaultBlock ?? [],
    { name: PARAGRAPH },
    found.blocks.slice(0, 1).map(({ name }) => ({ name })),
  ]
    .flat()
    .filter(({ name }) => registry.getBlockType(name));
  const choice = choices.find(({ name }) => canInsert(state, name, parent)) ?? choices[0];
  return choice && insertBeside(state, run, side, [registry.createBlock(choice.name, choice.attributes)]);
}
