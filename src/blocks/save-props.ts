import type { CSSProperties } from 'react';
import type { Form } from './form.js';
import { isRecord } from './json-value.js';
import { getSupportedProps } from './supports/index.js';
import type { BlockAttributes } from './types.js';

interface OwnProps {
  className?: string;
  style?: CSSProperties;
}

let saving: { form: Form; attributes: BlockAttributes; hasAsked: boolean } | undefined;

/** The props for a block's wrapper in `save`: those given, with the classes, style and `id` of its supports. */
export function getSaveProps<Props extends object = object>(
  props?: Props & OwnProps,
): Props & OwnProps & { id?: string } {
  if (!saving) return { ...(props as Props) };
  saving.hasAsked = true;
  const supported = getSupportedProps(saving.form, saving.attributes, props?.className);
  const style = supported.style && { style: { ...supported.style, ...props?.style } };
  return { ...(props as Props), ...supported, ...style };
}

/**
 * Writes what `save` gives. A block of API version 1 predates `useBlockProps.save()`, so its root element is given
 * those props for it. With no version stated, a `save` that never asks for them is taken for one of those.
 */
export function writeWithSupports(
  form: Form,
  attributes: BlockAttributes,
  save: () => unknown,
  write: (root: unknown) => string,
): string {
  const outer = saving;
  const current = (saving = { form, attributes, hasAsked: false });
  try {
    const root = save();
    // Only writing runs the components inside `save`, and it may be one of them that asks.
    const html = write(root);
    const isVersion1 = form.apiVersion === undefined ? !current.hasAsked : form.apiVersion <= 1;
    if (!isVersion1 || !isRecord(root) || !isRecord(root.props)) return html;
    return write({ type: root.type, props: getSaveProps(root.props) });
  } finally {
    saving = outer;
  }
}
