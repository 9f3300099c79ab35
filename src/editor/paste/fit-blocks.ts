import type { Block } from '../../blocks/index.js';
import { sanitizeHtml } from '../../html/sanitize.js';
import { getFormatTypes } from '../../rich-text/format-types.js';
import { pastedHtml, readPastedHtml } from '../../rich-text/paste.js';
import { contentOf } from '../canvas/block-look.js';
import type { EditorState } from '../state/editor-state.js';
import { canInsert } from '../state/rules.js';
import { PARAGRAPH, textAttributeOf, textOf } from '../state/text-blocks.js';

/** A block's text, a line for each paragraph, item or cell. */
export function linesOf({ registry }: EditorState, block: Block): string[] {
  const text = block.innerBlocks.length === 0 ? textOf(registry, block) : undefined;
  if (text !== undefined) return [text];
  const html = sanitizeHtml(contentOf(registry, block)).replace(/<img\b[^>]*>/g, '');
  return readPastedHtml(html, getFormatTypes()).map(pastedHtml);
}

function createText({ registry }: EditorState, name: string, html: string): Block[] {
  const field = textAttributeOf(registry.getBlockType(name));
  return field ? [registry.createBlock(name, { [field]: html })] : [];
}

/**
 * The blocks in a form that a list takes with nothing lost, if there is one. A list gives up its items, an item is
 * given a list, and a paragraph becomes one of `textType`.
 */
export function fitBlocks(
  state: EditorState,
  blocks: readonly Block[],
  parent: string | null,
  textType = PARAGRAPH,
): Block[] | undefined {
  const { registry } = state;
  const fits = (name: string) => canInsert(state, name, parent);
  const fitted: Block[] = [];
  let adopted: Block[] | undefined;
  for (const block of blocks) {
    const holder = fits(block.name)
      ? undefined
      : registry.getBlockType(block.name)?.parent?.find((name) => registry.getBlockType(name) && fits(name));
    if (holder) {
      if (!adopted || fitted.at(-1)?.name !== holder)
        fitted.push(registry.createBlock(holder, {}, (adopted = [])));
      adopted.push(block);
      continue;
    }
    adopted = undefined;
    const isWrapper =
      block.innerBlocks.length > 0 &&
      block.innerBlocks.every(
        ({ name }) => fits(name) && registry.getBlockType(name)?.parent?.includes(block.name),
      );
    if (fits(block.name)) fitted.push(block);
    else if (isWrapper) fitted.push(...block.innerBlocks);
    else if (block.name === PARAGRAPH && fits(textType))
      fitted.push(...createText(state, textType, textOf(registry, block) ?? ''));
    else return undefined;
  }
  return fitted;
}

/** The last resort, where some types are allowed nowhere: they give their text, or else are named in `leftOut`. */
export function reduceBlocks(
  state: EditorState,
  blocks: readonly Block[],
  parent: string | null,
  leftOut: Set<string>,
  textType = PARAGRAPH,
): Block[] {
  return blocks.flatMap((block) => {
    const fitted = fitBlocks(state, [block], parent, textType);
    if (fitted) return fitted;
    const lines = canInsert(state, textType, parent) ? linesOf(state, block) : [];
    if (lines.length === 0 || /<(?:img|video|audio|iframe)\b/.test(contentOf(state.registry, block)))
      leftOut.add(block.name);
    return lines.flatMap((line) => createText(state, textType, line));
  });
}
