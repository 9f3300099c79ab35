import type { Block, BlockAttributes } from '../blocks/block.js';
import { FREEFORM } from '../blocks/freeform.js';
import { getOrMake } from '../blocks/get-or-make.js';
import { writeCloser, writeOpener } from '../blocks/grammar/delimiter.js';
import { applySplices, type HtmlElement, type Splice } from '../blocks/html/nodes.js';
import { SLOT } from '../blocks/html/slot.js';
import { isEqual, keysOfEither } from '../blocks/json-value.js';
import { readOwnHtml } from './own-html.js';
import type { CheckedBlock, Fix } from './rule.js';

type Offer = Omit<Fix, 'apply'>;

const withAttributes = (block: Block, changes: BlockAttributes): Block => ({
  ...block,
  attributes: { ...block.attributes, ...changes },
});

export const hasAttribute = ({ block, registry }: CheckedBlock, name: string) =>
  Object.hasOwn(registry.getBlockType(block.name)?.attributes ?? {}, name);

/** A fix that sets attributes, if the block's type has them all. */
export function attributeFix(
  subject: CheckedBlock,
  offer: Offer,
  change: (text: string) => BlockAttributes,
): Fix[] {
  if (!Object.keys(change('')).every((name) => hasAttribute(subject, name))) return [];
  const { block } = subject;
  return [{ ...offer, apply: (text) => withAttributes(block, change(text)) }];
}

/** The attributes that would give the block this change to its HTML, if there are any. */
function findChanges({ block, registry }: CheckedBlock, splices: Splice[]): BlockAttributes | undefined {
  const { opener, root } = readOwnHtml(block, registry);
  const inner = '<!-- wp:quoin/inner /-->';
  const [before, after] = [root.html, applySplices(root.html, splices)].map(
    (html) =>
      registry.parse(
        (opener || writeOpener(FREEFORM)) + html.replaceAll(SLOT, inner) + writeCloser(block.name),
      )[0],
  );
  if (!before || !after || (before.isValid && !after.isValid)) return undefined;
  // Markup that now matches an older form would be read as that, and lose the change.
  if (before.source?.deprecation?.index !== after.source?.deprecation?.index) return undefined;
  const changed = keysOfEither(before.attributes, after.attributes).filter(
    (key) => !isEqual(before.attributes[key], after.attributes[key]),
  );
  return changed.length ? Object.fromEntries(changed.map((key) => [key, after.attributes[key]])) : undefined;
}

const trials = new WeakMap<HtmlElement, Map<string, boolean>>();

const pathOf = (element: HtmlElement | null): string =>
  element ? `${pathOf(element.parent)} ${element.name}` : '';

/**
 * A fix that edits the block's HTML. It is offered only where an attribute holds that HTML, such as a paragraph's
 * content or a table's cell: any other change would make the block invalid in the editor that it came from.
 */
export function htmlFix(
  subject: CheckedBlock,
  [element, kind]: [element: HtmlElement, kindOfEdit: string],
  offer: Offer,
  edit: (text: string) => Splice[],
): Fix[] {
  // A trial reads the whole block, so one answers for all edits of its kind in like places, such as every cell.
  const tried = getOrMake(trials, readOwnHtml(subject.block, subject.registry).root, () => new Map());
  if (!getOrMake(tried, kind + pathOf(element), () => Boolean(findChanges(subject, edit('a trial')))))
    return [];
  return [
    { ...offer, apply: (text) => withAttributes(subject.block, findChanges(subject, edit(text)) ?? {}) },
  ];
}
