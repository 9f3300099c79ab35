import type { BlockTransform, BlockTransforms } from '../../blocks/index.js';
import { readTextElement } from '../raw-element.js';
import { LEVELS, type HeadingAttributes } from './save.js';

/** Each block keeps every attribute that the other type has too, but the other type's placeholder is its own. */
function eachInto(name: string) {
  return {
    type: 'block',
    isMultiBlock: true,
    blocks: ['core/paragraph'],
    transform(all: object[]) {
      return all.map((attributes) => this.createBlock(name, { ...attributes, placeholder: undefined }));
    },
  } satisfies BlockTransform;
}

export const createTransforms = (): BlockTransforms<HeadingAttributes> => ({
  from: [
    eachInto('core/heading'),
    {
      type: 'raw',
      selector: 'h1,h2,h3,h4,h5,h6',
      transform(node) {
        return this.createBlock('core/heading', {
          ...readTextElement(node),
          level: Number(node.nodeName[1]),
        });
      },
    },
    ...LEVELS.map((level): BlockTransform => ({
      type: 'prefix',
      prefix: '#'.repeat(level),
      transform(content) {
        return this.createBlock('core/heading', { content, level });
      },
    })),
  ],
  to: [eachInto('core/paragraph')],
});
