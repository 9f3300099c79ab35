import type { Form } from './form.js';
import { escapeDelimiters } from './grammar/delimiter.js';
import { writeElement } from './html/write-element.js';
import { messageOf } from './message-of.js';
import { writeWithSupports } from './save-props.js';
import type { Block, BlockAttributes } from './types.js';
import { splitEdges } from './white-space.js';

/** What `save` gives, as HTML, with `slot` in the place of the inner blocks. */
export function saveHtml(
  form: Form,
  attributes: BlockAttributes,
  innerBlocks: readonly Block[],
  slot: string,
): string {
  const html = writeWithSupports(
    form,
    attributes,
    () => form.save({ attributes, innerBlocks }),
    (root) => writeElement(root, slot),
  );
  return escapeDelimiters(splitEdges(html)[1]);
}

/** The same, with the block's name in the error if `save` throws. */
export function saveOrExplain(...[form, ...rest]: Parameters<typeof saveHtml>): string {
  try {
    return saveHtml(form, ...rest);
  } catch (cause) {
    throw new Error(`Block "${form.name}": "save" failed. ${messageOf(cause)}`, {
      cause,
    });
  }
}
