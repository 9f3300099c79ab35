import type { BlockTransforms } from '../../blocks/index.js';
import type { TransformScope } from '../../blocks/transforms/types.js';
import { cutParagraphAt } from '../more/cut-paragraph.js';

const MARK = /^<!--nextpage-->$/;

function transform(this: TransformScope) {
  return this.createBlock('core/nextpage');
}

export const createTransforms = (): BlockTransforms<object> => ({
  from: [
    { type: 'raw', isMatch: ({ outerHTML }) => MARK.test(outerHTML), transform },
    cutParagraphAt(MARK),
    { type: 'enter', regExp: MARK, transform },
  ],
});
