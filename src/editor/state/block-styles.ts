import type { Block, BlockRegistry, BlockStyle } from '../../blocks/index.js';
import { locate, setAttributes, type Edit, type Run } from './block-edits.js';
import type { EditorState } from './editor-state.js';

/** Sets attributes of each block of a run, as an undo step of its own. */
export function changeEach(state: EditorState, run: Run, change: (block: Block) => object | undefined): Edit {
  const steps = (locate(state, run)?.blocks ?? []).flatMap(
    (block) => setAttributes(state, block.clientId, change(block) ?? {})?.steps ?? [],
  );
  return steps.length > 0 ? { steps } : undefined;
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
