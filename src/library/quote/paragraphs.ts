import { isElement } from '../../blocks/html/nodes.js';
import { parseHtml } from '../../blocks/html/parse-html.js';
import type { Block } from '../../blocks/index.js';
import { toRawNode } from '../../blocks/transforms/raw-node.js';
import type { TransformScope } from '../../blocks/transforms/types.js';
import { readTextElement } from '../raw-element.js';

/** A block for each paragraph of a quote's `value`. */
export function readParagraphs(create: TransformScope['createBlock'], value: string): Block[] {
  return parseHtml(value)
    .children.filter(isElement)
    .map((element) => create('core/paragraph', readTextElement(toRawNode(element))));
}
