import { readStyle } from '../blocks/html/style.js';
import type { RawNode } from '../blocks/index.js';
import { classNames } from '../components/class-names.js';
import { isTextAlign, textAlignChange } from './paragraph/text-align.js';

export const classesOfNode = (node: RawNode | null): string[] => node?.className.match(/\S+/g) ?? [];

/** The attributes of a text block that is made from an element of pasted or classic HTML. */
export function readTextElement(node: RawNode) {
  const classes = classesOfNode(node);
  const alignClass = classes.find((name) => /^has-text-align-(?:left|center|right)$/.test(name));
  const textAlign = [
    readStyle(node.getAttribute('style') ?? '').get('text-align'),
    alignClass?.slice('has-text-align-'.length),
    node.getAttribute('align'),
  ]
    .map((value) => value?.trim().toLowerCase())
    .find(isTextAlign);
  return {
    content: node.innerHTML.trim(),
    anchor: node.id || undefined,
    className:
      classNames(...classes.filter((name) => name !== alignClass && name !== 'wp-block-heading')) ||
      undefined,
    ...textAlignChange({}, textAlign),
  };
}
