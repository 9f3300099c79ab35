import { FREEFORM } from '../../blocks/freeform.js';
import { isElement, isText, outerHtml, textOf, type HtmlNode } from '../../blocks/html/nodes.js';
import { parseHtml } from '../../blocks/html/parse-html.js';
import type { Block, BlockRegistry } from '../../blocks/index.js';
import { blockElements } from '../../html/elements.js';

/** Whether a block is only HTML that no type has claimed. */
const isKeptHtml = ({ name }: Block): boolean => name === FREEFORM || name === 'core/html';

const isBlockLevel = (node?: HtmlNode | null) =>
  Boolean(node && isElement(node) && blockElements.has(node.name));
const isBreak = (node?: HtmlNode) => node !== undefined && isElement(node) && node.name === 'br';

/** Each block-level element, and each stretch of loose text between them, where a single newline breaks the line. */
function cutUp(nodes: readonly HtmlNode[]): string[] {
  const parts = [''];
  const isInline = (node?: HtmlNode) =>
    node !== undefined && isElement(node) && !isBlockLevel(node) && !isBreak(node);
  nodes.forEach((node, index) => {
    const isWrapper = isElement(node) && node.name === 'div' && node.attributeRanges.length === 0;
    if (isWrapper) for (const part of [...cutUp(node.children), '']) parts.push(part);
    else if (isBlockLevel(node)) parts.push(outerHtml(node), '');
    else if (!isText(node)) parts[parts.length - 1] += outerHtml(node);
    else {
      parts[parts.length - 1] += outerHtml(node).replace(/\s+/g, (space, at: number, text: string) => {
        const isInside =
          (at > 0 || isInline(nodes[index - 1])) &&
          (at + space.length < text.length || isInline(nodes[index + 1]));
        return isInside && space.split('\n').length === 2 ? '<br>' : space;
      });
    }
  });
  return parts.filter((part) => part.trim());
}

/** The letters that HTML shows, in no order, since a transform may move a caption or a citation. */
const lettersOf = (html: string) => [...textOf(parseHtml(html)).replace(/\s/g, '')].sort().join('');

/** Classic content as blocks. Nothing is cleaned away, and a part that would lose text stays as it is. */
export function convertClassic(registry: BlockRegistry, html: string): Block[] {
  const keep = (content: string) => registry.createBlock(FREEFORM, { content });
  const converted = cutUp(parseHtml(html).children).flatMap((part) => {
    const blocks = registry.rawHandler({ HTML: part });
    const isWhole =
      lettersOf(blocks.map((block) => registry.getBlockContent(block)).join('')) === lettersOf(part);
    return isWhole ? blocks : keep(part);
  });
  // Neighbours with no delimiters would be read back as one block.
  return converted.reduce<Block[]>((blocks, block) => {
    const last = blocks.at(-1);
    if (last?.name !== FREEFORM || block.name !== FREEFORM) blocks.push(block);
    else
      blocks[blocks.length - 1] = keep(
        `${String(last.attributes.content)}\n\n${String(block.attributes.content)}`,
      );
    return blocks;
  }, []);
}

const conversions = new WeakMap<Block, { types: unknown; isPossible: boolean }>();

/** Whether a block is classic content of which some part would become a real block. */
export function canConvert(registry: BlockRegistry, block: Block): boolean {
  if (block.name !== FREEFORM) return false;
  const types = registry.getBlockTypes();
  const known = conversions.get(block);
  if (known?.types === types) return known.isPossible;
  let isPossible: boolean;
  try {
    isPossible = !convertClassic(registry, String(block.attributes.content)).every(isKeptHtml);
  } catch {
    // It is past a limit, or a transform threw.
    isPossible = false;
  }
  conversions.set(block, { types, isPossible });
  return isPossible;
}
