import type { RichTextHandle } from '../../rich-text/types.js';
import type { EditorController } from '../controller.js';

/** The field that has the caret, if an inline object can go there. In empty text, a block is what is wanted. */
export function findInlineField({
  state: { selection },
  view,
}: EditorController): RichTextHandle | undefined {
  const field = view.fieldOf(selection?.start);
  if (!field || field !== view.fieldOf(selection?.end)) return undefined;
  return field.handle.length > 0 && field.handle.getObjects().length > 0 ? field.handle : undefined;
}
