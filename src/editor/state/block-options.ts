import type { Block, BlockRegistry, BlockStyle } from '../../blocks/index.js';
import { insertBeside, locate, setAttributes, type Edit, type Run } from './block-edits.js';
import type { EditorState } from './editor-state.js';
import { canInsert, isInContentOnly } from './rules.js';
import { PARAGRAPH } from './text-blocks.js';

/** Sets attributes of each block of a run, as an undo step of its own. */
export function changeEach(state: EditorState, run: Run, change: (block: Block) => object | undefined): Edit {
  const steps = (locate(state, run)?.blocks ?? []).flatMap(
    (block) => setAttributes(state, block.clientId, change(block) ?? {})?.steps ?? [],
  );
  return steps.length > 0 ? { steps } : undefined;
}

export function isLockable(state: EditorState, { name, clientId }: Block): boolean {
  const type = state.registry.getBlockType(name);
  return type !== undefined && type.supports.lock !== false && !isInContentOnly(state, clientId);
}

const classesOf = ({ attributes: { className } }: Block) =>
  typeof className === 'string' ? className.split(/\s+/).filter(Boolean) : [];

/** A type's styles, with a plain one first if none is the default, so that there is a way back. */
export function listStyles(registry: BlockRegistry, name: string, plainLabel: string): readonly BlockStyle[] {
  const styles = registry.getBlockType(name)?.attributes.className ? registry.getBlockStyles(name) : [];
  if (styles.length === 0 || styles.some((style) => style.isDefault || style.name === 'default'))
    return styles;
  return [{ name: 'default', label: plainLabel, isDefault: true }, ...styles];
}

export function hasStyle(block: Block, style: BlockStyle): boolean {
  const own = classesOf(block).filter((name) => name.startsWith('is-style-'));
  return own.length > 0
    ? own.includes(`is-style-${style.name}`)
    : (style.isDefault ?? style.name === 'default');
}

export function withStyle(block: Block, { name, isDefault }: BlockStyle): object {
  const others = classesOf(block).filter((one) => !one.startsWith('is-style-'));
  return { className: [...others, ...(isDefault ? [] : [`is-style-${name}`])].join(' ') || undefined };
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
