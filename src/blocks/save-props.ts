import type { Form } from './form.js';
import { getSupportedProps } from './supports.js';
import type { BlockAttributes } from './types.js';

let saving: { form: Form; attributes: BlockAttributes } | undefined;

/** Runs `save` with `getSaveProps` answering for this block. */
export function whileSaving<T>(form: Form, attributes: BlockAttributes, save: () => T): T {
  const outer = saving;
  saving = { form, attributes };
  try {
    return save();
  } finally {
    saving = outer;
  }
}

/** The props for a block's wrapper in `save`: those given, with the classes and `id` of its supports. */
export function getSaveProps<Props extends object = object>(
  props?: Props & { className?: string },
): Props & { className?: string; id?: string } {
  const supported = saving && getSupportedProps(saving.form, saving.attributes, props?.className);
  return { ...(props as Props), ...supported };
}
