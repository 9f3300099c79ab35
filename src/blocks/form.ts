import { withSupportedAttributes } from './supports.js';
import type { BlockDeprecation, BlockType } from './types.js';

/** One way of writing a block: the current one, or a deprecation. */
export type Form = Pick<BlockType, 'name' | 'attributes' | 'supports' | 'save'>;

export function toForm(
  name: string,
  { attributes = {}, supports = {}, save }: BlockDeprecation<object>,
): Form {
  return { name, attributes: withSupportedAttributes(attributes, supports), supports, save };
}
