import type { ComponentType, ReactElement } from 'react';
import type { BlockAttributes } from '../block.js';
import type { PatternCatalogue } from './pattern-types.js';

/** A string names one of WordPress's Dashicons, and is shown as a plain box. */
type BlockIconSource = ReactElement | ComponentType | string;

export type BlockIcon = BlockIconSource | { src: BlockIconSource; background?: string; foreground?: string };

/** Blocks to make, each as its name, attributes and inner blocks. */
export type BlockTemplate = readonly (readonly [
  name: string,
  attributes?: object,
  innerBlocks?: BlockTemplate,
])[];

/** What the inserter shows as a preview. */
export interface BlockExample {
  attributes?: object;
  innerBlocks?: readonly (BlockExample & { name: string })[];
}

export interface BlockCategory {
  /** What a type's `category` names it by. */
  slug: string;
  /** Its heading in the inserter. */
  title: string;
  icon?: BlockIconSource | null;
}

/** A heading in the inserter for all the blocks of one namespace. */
export interface BlockCollection {
  title: string;
  icon?: BlockIconSource;
}

/** A look that a block takes through the class `is-style-<name>`. */
export interface BlockStyle {
  /** The end of its class. */
  name: string;
  /** What users know it by. */
  label?: string;
  /** The look that a block has with no such class. */
  isDefault?: boolean;
}

/** A block type with some attributes and inner blocks already chosen. */
export interface BlockVariation<A = BlockAttributes> {
  /** What identifies it among its type's variations. */
  name: string;
  title?: string;
  description?: string;
  category?: string;
  icon?: BlockIcon;
  keywords?: readonly string[];
  /** The values that a new block starts with. */
  attributes?: Partial<A>;
  /** The blocks that a new block starts with. */
  innerBlocks?: BlockTemplate;
  example?: BlockExample;
  /** Takes the plain block's place in the inserter. */
  isDefault?: boolean;
  /** Where it is offered: `inserter`, `search` (only among the inserter's results), `block` or `transform`. Default: `['block', 'inserter']`. */
  scope?: readonly string[];
  /** Whether a block is of this variation: paths such as `layout.type` whose values must match, or a test. */
  isActive?: readonly string[] | ((attributes: A, variationAttributes: Partial<A>) => boolean);
}

/** What a registry knows about its block types besides their definitions. */
export interface BlockCatalogue extends PatternCatalogue {
  /** The inserter's headings, in order. */
  getCategories(): readonly BlockCategory[];
  /** Replaces the list. A block whose category is not in it is shown as uncategorised. */
  setCategories(categories: readonly BlockCategory[]): void;
  registerBlockCollection(namespace: string, collection: BlockCollection): void;
  unregisterBlockCollection(namespace: string): void;
  /** By namespace. */
  getCollections(): ReadonlyMap<string, BlockCollection>;
  /** The type need not be registered yet. A style of the same name is replaced. */
  registerBlockStyle(
    blockNames: string | readonly string[],
    styles: BlockStyle | readonly BlockStyle[],
  ): void;
  unregisterBlockStyle(blockName: string, styleName: string): void;
  /** A type's own styles, and those registered for it. */
  getBlockStyles(blockName: string): readonly BlockStyle[];
  /** The type need not be registered yet. A variation of the same name is replaced. */
  registerBlockVariation(blockName: string, variations: BlockVariation | readonly BlockVariation[]): void;
  unregisterBlockVariation(blockName: string, variationName: string): void;
  /** A type's own variations and those registered for it, or only those offered in `scope`. */
  getBlockVariations(blockName: string, scope?: string): readonly BlockVariation[];
  /** Of the variations that match, the one that names the most attributes. */
  getActiveBlockVariation(blockName: string, attributes: object): BlockVariation | undefined;
}
