import type { RawNode } from '../../blocks/index.js';
import { classesOfNode } from '../raw-element.js';
import { createLineTransforms } from './lines.js';

/** What any block that is made from a `<pre>` takes from it. */
export const readPre = (node: RawNode) => ({
  content: node.innerHTML.replace(/^\r?\n/, ''),
  anchor: node.id || undefined,
  className:
    classesOfNode(node)
      .filter((name) => !name.startsWith('wp-block-'))
      .join(' ') || undefined,
});

export const createTransforms = () =>
  createLineTransforms('core/preformatted', {
    type: 'raw',
    selector: 'pre',
    // Code and verse have the narrower claims.
    priority: 20,
    transform(node) {
      return this.createBlock('core/preformatted', readPre(node));
    },
  });
