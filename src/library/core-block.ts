import {
  defaultRegistry,
  type BlockMetadata,
  type BlockRegistry,
  type BlockSettings,
} from '../blocks/index.js';

/** A block of the library, ready for `registerBlockType(metadata, settings)`. */
export interface CoreBlock<A> {
  /** Such as `core/paragraph`. */
  name: string;
  /** Its `block.json`. */
  metadata: BlockMetadata;
  /** Its `edit`, `save`, transforms and older forms. */
  settings: BlockSettings<A>;
  /** Registers the block, unless one of its name is there already. */
  init(registry?: BlockRegistry): void;
}

export function defineCoreBlock<A>(metadata: BlockMetadata, settings: BlockSettings<A>): CoreBlock<A> {
  return {
    name: metadata.name,
    metadata,
    settings,
    init(registry = defaultRegistry) {
      if (!registry.getBlockType(metadata.name)) registry.registerBlockType(metadata, settings);
    },
  };
}

/** A block that is one run of text, in `content`: Enter splits it and Backspace joins it. */
export function defineTextBlock<A extends { content: string }>(
  metadata: BlockMetadata,
  settings: BlockSettings<A>,
): CoreBlock<A> {
  return defineCoreBlock(metadata, {
    ...settings,
    merge: (first, second) => ({ content: (first.content ?? '') + (second.content ?? '') }) as Partial<A>,
  });
}
