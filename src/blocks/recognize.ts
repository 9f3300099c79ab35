import { withDefaults } from './attribute-schema.js';
import { readAttributes } from './attribute-source.js';
import { toForm, type Form } from './form.js';
import type { RawBlock } from './grammar/raw-blocks.js';
import { isEquivalent } from './html/equivalence.js';
import type { HtmlElement } from './html/nodes.js';
import { parseHtml } from './html/parse-html.js';
import { SLOT, slotIn, toTemplate } from './html/slot.js';
import { saveHtml } from './save-html.js';
import type { BlockSource } from './block.js';
import type { Block, BlockAttributes, BlockType } from './types.js';
import { isBlank, splitEdges } from './white-space.js';

export type Recognized = Pick<Block, 'attributes' | 'innerBlocks' | 'isValid'> &
  Pick<BlockSource, 'deprecation'>;

/** Keys for colours, type and spacing. They add classes and styles that `save` knows nothing of. */
const STYLING_KEY = /^(?:style|gradient|font[A-Z].*|customFontSize|.*Color)$/;
const INLINE_STYLE_KEY = /^(?:style|custom(?:TextColor|BackgroundColor|FontSize))$/;

function isValid(
  form: Form,
  root: HtmlElement,
  json: BlockAttributes,
  attributes: BlockAttributes,
  innerBlocks: readonly Block[],
) {
  let expected: string;
  try {
    expected = saveHtml(form, attributes, innerBlocks, slotIn(root.html));
  } catch {
    // A `save` that cannot cope with what was read has not written it.
    return false;
  }
  if (expected === root.html) return true;
  if (slotIn(expected) !== slotIn(root.html)) return root.html === SLOT && !expected;
  const isStyled = Object.keys(json).some((key) => STYLING_KEY.test(key));
  return isEquivalent(root, parseHtml(expected), {
    allowsClass: (name, element) =>
      (element.parent === root && form.supports.customClassName !== false) ||
      (isStyled && name.startsWith('has-')),
    allowsStyles: Object.keys(json).some((key) => INLINE_STYLE_KEY.test(key)),
  });
}

/** Reads a block's attributes by its current form, or else by the first deprecation that its markup matches. */
export function recognize(type: BlockType, raw: RawBlock, innerBlocks: readonly Block[]): Recognized {
  const json = raw.json ?? {};
  const root = parseHtml(splitEdges(toTemplate(raw.pieces))[1]);
  const attributes = readAttributes(type, json, root);
  if (!raw.json || !raw.pieces.slice(1, -1).every(isBlank))
    return { attributes, innerBlocks, isValid: false };
  const current = { attributes, innerBlocks, isValid: isValid(type, root, json, attributes, innerBlocks) };

  for (const [index, deprecation] of type.deprecated.entries()) {
    if (current.isValid && !deprecation.isEligible?.(json, innerBlocks)) continue;
    const form = toForm(type.name, deprecation);
    const old = readAttributes(form, json, root);
    if (!isValid(form, root, json, old, innerBlocks)) continue;

    const migrated = deprecation.migrate?.(old, innerBlocks) ?? old;
    const [values, after = innerBlocks] = (Array.isArray(migrated) ? migrated : [migrated]) as [
      BlockAttributes,
      Block[]?,
    ];
    return {
      attributes: withDefaults(type.attributes, values),
      innerBlocks: after,
      isValid: true,
      deprecation: {
        index,
        attributes: old,
        droppedKeys: Object.keys(form.attributes).filter((key) => !Object.hasOwn(values, key)),
        ...(after !== innerBlocks && { innerBlocks: { before: innerBlocks, after } }),
      },
    };
  }
  return current;
}
