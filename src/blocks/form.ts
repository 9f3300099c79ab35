import { withSupportedAttributes } from './supports/index.js';
import type { BlockDeprecation, BlockType } from './types.js';

/** One way of writing a block: the current one, or a deprecation. */
export type Form = Pick<BlockType, 'name' | 'apiVersion' | 'attributes' | 'supports' | 'save'>;

export function toForm(
  name: string,
  { apiVersion, attributes = {}, supports = {}, save }: BlockDeprecation<object> & Pick<Form, 'apiVersion'>,
): Form {
  return { name, apiVersion, attributes: withSupportedAttributes(attributes, supports), supports, save };
}
