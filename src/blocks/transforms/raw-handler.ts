import { readAttributes } from '../attribute-source.js';
import { FREEFORM } from '../freeform.js';
import { isElement, isText, outerHtml, type HtmlElement, type HtmlNode } from '../html/nodes.js';
import { parseHtml } from '../html/parse-html.js';
import { checkSize } from '../limits.js';
import type { BlockRegistry } from '../block-registry.js';
import type { Block } from '../types.js';
import { listTransforms, toBlockList } from './find.js';
import { toRawComment, toRawNode } from './raw-node.js';
import type { RawTransform } from './types.js';

const INLINE =
  /^(?:a|abbr|b|bd[io]|big|br|cite|code|data|del|dfn|em|font|i|img|ins|kbd|mark|q|ruby|s|samp|small|span|strike|strong|su[bp]|time|tt|u|var|wbr)$/;

const isInline = (node: HtmlNode) => (isElement(node) ? INLINE.test(node.name) : isText(node));

/** The elements of `html`, with loose text made into paragraphs at its empty lines, as WordPress shows it. */
function toElements(html: string): (HtmlElement | string)[] {
  const parts: (HtmlElement | string)[] = [];
  let run = '';
  const endRun = () => {
    if (run.trim()) parts.push(...parseHtml(`<p>${run.trim()}</p>`).children.filter(isElement));
    run = '';
  };
  for (const node of parseHtml(html).children) {
    if (!isInline(node)) {
      endRun();
      const last = parts.at(-1);
      // It is a setting of the `<!--more-->` before it.
      if (outerHtml(node) === '<!--noteaser-->' && typeof last === 'string')
        parts.splice(-1, 1, last + outerHtml(node));
      else parts.push(isElement(node) ? node : outerHtml(node));
      continue;
    }
    (isElement(node) ? [outerHtml(node)] : outerHtml(node).split(/\r?\n[ \t]*\r?\n/)).forEach(
      (text, index) => {
        if (index > 0) endRun();
        run += text;
      },
    );
  }
  endRun();
  return parts;
}

/** Turns HTML into blocks by the registry's raw transforms. What none of them claims is kept as HTML. */
export function rawHandler(registry: BlockRegistry, html: string): Block[] {
  if (typeof html !== 'string') throw new TypeError('rawHandler takes an object with a string: { HTML }.');
  checkSize(html.length);
  const transforms = listTransforms(registry.getBlockTypes(), 'from').filter(
    (transform): transform is RawTransform & { blockName: string } => transform.type === 'raw',
  );
  const keep = (content: string) =>
    registry.createBlock(registry.getBlockType('core/html') ? 'core/html' : FREEFORM, { content });

  function convert(element: HtmlElement | string): Block[] {
    const node = typeof element === 'string' ? toRawComment(element) : toRawNode(element);
    const match = transforms.find(({ isMatch, selector }) =>
      isMatch ? isMatch(node) : selector && node.matches(selector),
    );
    const type = match && registry.getBlockType(match.blockName);
    if (!type) return [keep(node.outerHTML)];
    if (match.transform) return toBlockList(match.transform.call(registry, node));
    const json = node.className ? { className: node.className } : {};
    return [registry.createBlock(type.name, readAttributes(type, json, parseHtml(node.outerHTML)))];
  }

  if (!/<!--\s+wp:/.test(html)) return toElements(html).flatMap(convert);
  return registry
    .parse(html)
    .flatMap((block) =>
      block.name === FREEFORM ? toElements(String(block.attributes.content)).flatMap(convert) : block,
    );
}
