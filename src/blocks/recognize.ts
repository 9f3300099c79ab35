import { withDefaults } from './attribute-schema.js';
import { readAttributes } from './attribute-source.js';
import type { BlockSource } from './block.js';
import { toForm, type Form } from './form.js';
import { getOrMake } from './get-or-make.js';
import type { RawBlock } from './grammar/raw-blocks.js';
import { findDifference, type HtmlDifference } from './html/equivalence.js';
import type { HtmlElement } from './html/nodes.js';
import { parseHtml } from './html/parse-html.js';
import { SLOT, slotIn, toTemplate } from './html/slot.js';
import { copyJson, isRecord } from './json-value.js';
import { saveHtml } from './save-html.js';
import type { Block, BlockAttributes, BlockNode, BlockDeprecation, BlockType } from './types.js';
import { isBlank, splitEdges } from './white-space.js';

/** Why markup is not what a form writes. */
export type Mismatch =
  | { kind: 'json' | 'inner-blocks' }
  | { kind: 'between'; html: string }
  | { kind: 'save'; error: unknown }
  | ({ kind: 'html' } & HtmlDifference);

export interface Recognized
  extends Pick<Block, 'attributes' | 'innerBlocks' | 'isValid'>, Pick<BlockSource, 'deprecation'> {
  /** How the markup differs from the current form, even if a deprecation matched. */
  mismatch?: Mismatch;
}

type Markup = Pick<RawBlock, 'name' | 'json' | 'pieces' | 'children'>;

function toBlockNode({ name, json, pieces, children }: Markup): BlockNode {
  let innerBlocks: BlockNode[] | undefined;
  return {
    blockName: name,
    attrs: copyJson(json ?? {}),
    innerHTML: pieces.join(''),
    innerContent: pieces.flatMap((piece, index) => [...(index ? [null] : []), ...(piece ? [piece] : [])]),
    // Made on demand, or each level of a deep post would copy all those below it.
    get innerBlocks() {
      return (innerBlocks ??= children.map(toBlockNode));
    },
  };
}

/** What `isEligible` is given last. Few ask for these, so they are made on demand. */
class EligibilityData {
  constructor(
    private readonly markup: Markup,
    private readonly read: Recognized,
    private readonly clientId: string,
    private readonly name: string,
  ) {}

  get blockNode() {
    return toBlockNode(this.markup);
  }

  get block() {
    const { read, clientId, name } = this;
    return { ...read, clientId, name, attributes: copyJson(read.attributes) };
  }
}

export const allowsExtraClasses = (form: Form) => form.supports.customClassName !== false;

/** `seen` keeps what has been parsed, since a block's older forms often write the same HTML. */
function compare(
  form: Form,
  root: HtmlElement,
  attributes: BlockAttributes,
  innerBlocks: readonly Block[],
  seen: Map<string, HtmlElement>,
): Mismatch | undefined {
  try {
    const expected = saveHtml(form, attributes, innerBlocks, slotIn(root.html));
    if (expected === root.html || (root.html === SLOT && !expected)) return undefined;
    const model = getOrMake(seen, expected, () => parseHtml(expected));
    const difference = findDifference(root, model, allowsExtraClasses(form));
    if (difference) return { kind: 'html', ...difference };
    return slotIn(expected) === slotIn(root.html) ? undefined : { kind: 'inner-blocks' };
  } catch (error) {
    // A `save` that cannot cope with what was read has not written it.
    return { kind: 'save', error };
  }
}

/** A block's attributes by one form, if its markup is what that form writes. */
export function readAs(form: Form, json: BlockAttributes, html: string, innerBlocks: readonly Block[]) {
  const root = parseHtml(html);
  const attributes = readAttributes(form, json, root);
  return compare(form, root, attributes, innerBlocks, new Map()) ? undefined : attributes;
}

/** Runs `migrate` on copies, so that one that changes its arguments or throws halfway spoils nothing. */
export function migrate(
  deprecation: BlockDeprecation<object>,
  old: BlockAttributes,
  before: readonly Block[],
) {
  const migrated: unknown = deprecation.migrate?.(copyJson(old), [...before]) ?? old;
  const [values = old, after = before]: unknown[] = Array.isArray(migrated) ? migrated : [migrated];
  const isBlock = (item: unknown) =>
    isRecord(item) && isRecord(item.attributes) && Array.isArray(item.innerBlocks);
  if (!isRecord(values) || !Array.isArray(after) || !after.every(isBlock))
    throw new TypeError('"migrate" must return attributes or [attributes, innerBlocks].');
  const isSame = after.length === before.length && after.every((block, index) => block === before[index]);
  return { values, after: isSame ? before : (after as Block[]) };
}

/**
 * Reads a block's attributes by its current form, or else by the first deprecation that its markup matches. A
 * deprecation that throws is passed over. `onSkip` hears why each one that was tried did not serve.
 */
export function recognize(
  type: BlockType,
  markup: Markup,
  { clientId, innerBlocks }: Pick<Block, 'clientId' | 'innerBlocks'>,
  onSkip?: (index: number, reason: Mismatch | { kind: 'threw'; error: unknown }) => void,
): Recognized {
  const json = markup.json ?? {};
  const root = parseHtml(splitEdges(toTemplate(markup.pieces))[1]);
  const attributes = readAttributes(type, json, root);
  const between = markup.pieces.slice(1, -1).find((piece) => !isBlank(piece));
  if (!markup.json || between) {
    const mismatch: Mismatch = markup.json && between ? { kind: 'between', html: between } : { kind: 'json' };
    return { attributes, innerBlocks, isValid: false, mismatch };
  }
  const seen = new Map<string, HtmlElement>();
  const mismatch = compare(type, root, attributes, innerBlocks, seen);
  const current = { attributes, innerBlocks, isValid: !mismatch };

  function isClaimed(deprecation: BlockDeprecation<object>): boolean {
    if (!deprecation.isEligible) return false;
    const data = new EligibilityData(markup, current, clientId, type.name);
    return Boolean(deprecation.isEligible(copyJson(json), [...innerBlocks], data));
  }

  for (const [index, deprecation] of type.deprecated.entries()) {
    try {
      if (!mismatch && !isClaimed(deprecation)) continue;
      const form = toForm(type.name, deprecation);
      const old = readAttributes(form, json, root);
      const reason = compare(form, root, old, innerBlocks, seen);
      if (reason) {
        onSkip?.(index, reason);
        continue;
      }
      const { values, after } = migrate(deprecation, old, innerBlocks);
      return {
        attributes: withDefaults(type.attributes, values),
        innerBlocks: after,
        isValid: true,
        mismatch,
        deprecation: {
          index,
          attributes: old,
          droppedKeys: Object.keys(form.attributes).filter((key) => !Object.hasOwn(values, key)),
          ...(after !== innerBlocks && { innerBlocks: { before: innerBlocks, after } }),
        },
      };
    } catch (error) {
      onSkip?.(index, { kind: 'threw', error });
    }
  }
  return { ...current, mismatch };
}
