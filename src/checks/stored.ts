import type { BlockRegistry } from '../blocks/block-registry.js';
import type { Block } from '../blocks/block.js';
import { messageOf } from '../blocks/message-of.js';
import { withOverrides } from '../blocks/overrides.js';
import { Expansion } from '../blocks/render/expansion.js';
import { __ } from '../i18n/translate.js';
import type { CheckedBlock, Problem } from './rule.js';

/** Gives the markup of a reusable block or a menu, or `undefined` if that is not known. */
export type GetStored = (kind: 'block' | 'menu', id: number) => string | undefined;

/** The record that a block stands for, unless an editor has put its blocks inside it. */
function referenceOf({ name, attributes: { ref }, borrowed }: Block) {
  if (borrowed || typeof ref !== 'number') return undefined;
  if (name === 'core/block') return { kind: 'block', id: ref } as const;
  return name === 'core/navigation' ? ({ kind: 'menu', id: ref } as const) : undefined;
}

/** The stored content of one check of a post. */
export interface StoredReader {
  /** The blocks that a subject stands for, the reason that they cannot be had, or nothing if it is no reference. */
  (subject: CheckedBlock): { blocks: readonly Block[]; problem?: Problem } | undefined;
}

/** Gives a function that starts a reader for each check. They share what was parsed, and so what was judged of it. */
export function prepareStored(registry: BlockRegistry, getStored: GetStored | undefined): () => StoredReader {
  // By the attributes of each use, since two uses of a record stand in different surroundings.
  const parsed = new WeakMap<object, { markup: string; blocks: readonly Block[] }>();

  function read(subject: CheckedBlock, expansion: Expansion): ReturnType<StoredReader> {
    const { name, attributes } = subject.block;
    const reference = referenceOf(subject.block);
    if (!reference) return undefined;
    let nesting = 0;
    for (let outer = subject.parent; outer; outer = outer.parent) {
      // Readers do not get the repeat either.
      if (outer.block.name === name && outer.block.attributes.ref === reference.id) return { blocks: [] };
      if (referenceOf(outer.block)) nesting++;
    }
    let message = __('Its content is stored apart from the post, and could not be read here.', 'quoin');
    try {
      const markup = getStored?.(reference.kind, reference.id);
      if (markup !== undefined) {
        expansion.add(markup, nesting);
        let kept = parsed.get(attributes);
        if (kept?.markup !== markup) {
          const blocks = withOverrides(registry.parse(markup), attributes.content, registry);
          parsed.set(attributes, (kept = { markup, blocks }));
        }
        return kept;
      }
    } catch (error) {
      message = messageOf(error);
    }
    const title =
      reference.kind === 'menu'
        ? __('Menu was not checked', 'quoin')
        : __('Reusable block was not checked', 'quoin');
    return { blocks: [], problem: { title, message, excerpt: `#${reference.id}`, isUnchecked: true } };
  }

  return () => {
    const expansion = new Expansion();
    return (subject) => read(subject, expansion);
  };
}
