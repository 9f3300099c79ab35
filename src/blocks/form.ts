import { withSupportedAttributes } from './supports/index.js';
import type { BlockDeprecation, BlockType } from './types.js';

/** One way of writing a block: the current one, or a deprecation. */
export type Form = Pick<BlockType, 'name' | 'apiVersion' | 'attributes' | 'supports' | 'save'>;

const forms = /* @__PURE__ */ new WeakMap<object, Form>();

export function toForm(name: string, deprecation: BlockDeprecation<object> & Pick<Form, 'apiVersion'>): Form {
  const kept = forms.get(deprecation);
  if (kept?.name === name) return kept;
  const { apiVersion, attributes = {}, supports = {}, save } = deprecation;
  const form = {
    name,
    apiVersion,
    attributes: withSupportedAttributes(attributes, supports),
    supports,
    save,
  };
  forms.set(deprecation, form);
  return form;
}
