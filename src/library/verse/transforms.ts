import { createLineTransforms } from '../preformatted/lines.js';
import { readPre } from '../preformatted/transforms.js';

export const createTransforms = () =>
  createLineTransforms('core/verse', {
    type: 'raw',
    selector: 'pre.wp-block-verse',
    transform(node) {
      return this.createBlock('core/verse', readPre(node));
    },
  });
