import type { Block, BlockRegistry } from '../../blocks/index.js';
import { sanitizeHtml } from '../../html/sanitize.js';
import { readFor } from '../../rich-text/clipboard.js';
import { getFormatTypes } from '../../rich-text/format-types.js';
import { pastedHtml, readPastedHtml } from '../../rich-text/paste.js';
import { serializeInline } from '../../rich-text/serialize.js';
import { contentOf } from '../canvas/block-look.js';
import type { EditorState } from '../state/editor-state.js';
import { canInsert } from '../state/rules.js';
import { PARAGRAPH, textAttributeOf, textOf } from '../state/text-blocks.js';
import { inReadingOrder, textsOf, withoutTexts } from '../state/texts.js';

/** Whether any of some blocks shows a picture or a player that is not inside its text. */
export function hasMedia(registry: BlockRegistry, blocks: readonly Block[]): boolean {
  return blocks.some((block) => {
    const own = { ...withoutTexts(registry, block), innerBlocks: [] };
    return (
      /<(?:img|video|audio|iframe)\b/.test(contentOf(registry, own)) || hasMedia(registry, block.innerBlocks)
    );
  });
}

/** A block's text, a line for each paragraph, item or cell. */
export function linesOf(state: EditorState, block: Block): string[] {
  const { registry } = state;
  const texts = textsOf(registry, block);
  const isText = textOf(registry, block) !== undefined;
  if (!isText && block.innerBlocks.length === 0 && !texts.some(({ html }) => html)) {
    const html = sanitizeHtml(contentOf(registry, block)).replace(/<img\b[^>]*>/g, '');
    return readPastedHtml(html, getFormatTypes()).map(pastedHtml);
  }
  return inReadingOrder(registry, block, texts).flatMap((text) => {
    if (text === 'inner') return block.innerBlocks.flatMap((inner) => linesOf(state, inner));
    return isText || text.html ? serializeInline(readFor(text.html, text.isPre, false)) : [];
  });
}

/** Whether blocks lose nothing but their own form by becoming lines of text. */
export function areAllText(state: EditorState, blocks: readonly Block[]): boolean {
  const hasLines = (block: Block): boolean =>
    block.innerBlocks.length > 0 ? block.innerBlocks.every(hasLines) : linesOf(state, block).length > 0;
  return !hasMedia(state.registry, blocks) && blocks.every(hasLines);
}

/** A text block with the settings of another, as far as it has them too. */
function createText({ registry }: EditorState, name: string, html: string, model?: Block): Block[] {
  const type = registry.getBlockType(name);
  const field = textAttributeOf(type);
  if (!type || !field) return [];
  const shared = Object.entries(model?.attributes ?? {}).filter(([key]) =>
    Object.hasOwn(type.attributes, key),
  );
  return [registry.createBlock(name, { ...Object.fromEntries(shared), [field]: html })];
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
      fitted.push(...createText(state, textType, textOf(registry, block) ?? '', block));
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
    if (lines.length === 0 || hasMedia(state.registry, [block])) leftOut.add(block.name);
    return lines.flatMap((line) => createText(state, textType, line));
  });
}
