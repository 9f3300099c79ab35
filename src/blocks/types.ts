import type { ComponentType, CSSProperties, ReactElement, ReactNode } from 'react';
import type { Block, BlockAttributes } from './block.js';
import type {
  BlockExample,
  BlockIcon,
  BlockStyle,
  BlockTemplate,
  BlockVariation,
} from './catalogue/types.js';
import type { Sources } from './sources.js';
import type { BlockSupports } from './supports/types.js';
import type { BlockTransforms } from './transforms/types.js';

export type { Block, BlockAttributes, BlockSupports, BlockTemplate };

export type AttributeType =
  | 'string'
  | 'rich-text'
  | 'number'
  | 'integer'
  | 'boolean'
  | 'object'
  | 'array'
  | 'null';

export type AttributeSource = 'attribute' | 'text' | 'html' | 'rich-text' | 'query' | 'tag' | 'raw';

/** TypeScript reads every string of a JSON file as `string`, so a closed union would refuse `block.json`. */
type FromJson<Known extends string> = Known | (string & {});

export interface AttributeSchema {
  type?: FromJson<AttributeType> | readonly FromJson<AttributeType>[];
  enum?: readonly unknown[];
  default?: unknown;
  /** Where in the HTML the value lives. With none, it lives in the delimiter's JSON. */
  source?: FromJson<AttributeSource>;
  /** The element to read. With none, the whole of the block's HTML. */
  selector?: string;
  /** The HTML attribute to read, for the `attribute` source. */
  attribute?: string;
  /** For the `html` source: only the children with this tag, such as `p`. */
  multiline?: string;
  /** What to read from each match, for the `query` source. */
  query?: AttributeSchemas;
  /** A `local` attribute is never saved. */
  role?: FromJson<'content' | 'local'>;
}

export type AttributeSchemas = Record<string, AttributeSchema>;

export interface BlockEditProps<A = BlockAttributes> {
  attributes: A;
  /** Merges these values into the block's attributes. */
  setAttributes: (attributes: Partial<A>) => void;
  clientId: string;
  name: string;
  isSelected: boolean;
  /** What the blocks round it provide, of the names in `usesContext`. */
  context: Record<string, unknown>;
  /** Puts other blocks in this one's place. `initialPosition` -1 leaves the caret at the end of the selected one. */
  onReplace: (blocks: Block | readonly Block[], indexToSelect?: number, initialPosition?: 0 | -1) => void;
  /** Joins this block to the one before it, or to the one after if `forward`. */
  mergeBlocks: (forward?: boolean) => void;
  insertBlocksAfter: (blocks: Block | readonly Block[]) => void;
}

export interface BlockSaveProps<A = BlockAttributes> {
  attributes: A;
  innerBlocks: readonly Block[];
}

/** A block as WordPress's parser gives it, which is what `isEligible` is shown. */
export interface BlockNode {
  blockName: string;
  attrs: BlockAttributes;
  innerHTML: string;
  /** The pieces of `innerHTML`, with `null` for each inner block. */
  innerContent: (string | null)[];
  innerBlocks: BlockNode[];
}

/** An older form of a block. It inherits nothing from the current one. */
export interface BlockDeprecation<Old = BlockAttributes> {
  apiVersion?: number;
  attributes?: AttributeSchemas;
  supports?: BlockSupports;
  save(props: BlockSaveProps<Old>): ReactNode;
  /** Turns the old attributes into current ones. */
  migrate?(attributes: Old, innerBlocks: readonly Block[]): object | [object, readonly Block[]];
  /** Claims a block even though it is valid in the current form. It is given the delimiter's JSON. */
  isEligible?(
    attributes: BlockAttributes,
    innerBlocks: readonly Block[],
    found: { blockNode: BlockNode; block: Block },
  ): boolean;
}

export interface BlockRenderProps<A = BlockAttributes> {
  attributes: A;
  /** The block's saved HTML, with its inner blocks rendered. */
  content: string;
  /** What the blocks round it provide, of the names in `usesContext`. */
  context: Record<string, unknown>;
  block: Block;
  /** The classes, style and `id` that its supports give its outermost element, as `useBlockProps.save()` does. */
  blockProps: { className?: string; style?: CSSProperties; id?: string; 'aria-label'?: string };
  /** What `render` was given to look things up in. */
  sources: Sources;
  /** Renders markup that is kept elsewhere, as if it were inside the block. One inside another of its `key` gives nothing. */
  renderMarkup: (markup: string, key: string) => Promise<string>;
  /** Lets whole elements past the sanitiser. Put what it returns in the result. Every value in them must be escaped. */
  trustHtml: (html: string) => string;
  /** A start for ids that no other block of the post has. It is the same each time that the post is rendered. */
  uniqueId: string;
}

/** HTML, or an element that is written as those of `save` are, or `null` for nothing. */
export type Rendered = string | ReactElement | null;

/** The fields of a `block.json` file. */
export interface BlockMetadata {
  name: string;
  apiVersion?: number;
  title?: string;
  description?: string;
  category?: string;
  icon?: BlockIcon;
  keywords?: readonly string[];
  /** The text domain in which `title`, `description` and `keywords` are translated. */
  textdomain?: string;
  attributes?: AttributeSchemas;
  supports?: BlockSupports;
  /** The only types that it may be a child of. */
  parent?: readonly string[];
  /** It may stand only somewhere inside one of these types. */
  ancestor?: readonly string[];
  /** The only types that may be its children. */
  allowedBlocks?: readonly string[];
  /** For its descendants: each name of a context, with the attribute that holds its value. */
  providesContext?: Record<string, string>;
  usesContext?: readonly string[];
  styles?: readonly BlockStyle[];
  example?: BlockExample;
  /** The CSS selectors by which a theme styles it, such as `{ root: 'p' }`. Default: its `wp-block-*` class. */
  selectors?: Record<string, string | Record<string, string>>;
}

export interface BlockSettings<A = BlockAttributes> extends Omit<BlockMetadata, 'name'> {
  variations?: readonly BlockVariation<A>[];
  transforms?: BlockTransforms<A>;
  /** Makes the published HTML of a dynamic block. */
  render?(props: BlockRenderProps<A>): Rendered | Promise<Rendered>;
  edit?: ComponentType<BlockEditProps<A>>;
  /** The block's HTML, as a pure function of its attributes. Default: none, as for a block that a server renders. */
  save?(props: BlockSaveProps<A>): ReactNode;
  /** Older forms, newest first. */
  deprecated?: readonly BlockDeprecation<object>[];
  /** Names that the type once had. A `prefix` stands for a family, the rest of whose names became attributes. */
  formerNames?: readonly (string | { prefix: string; attributes(rest: string): object })[];
  /** The attributes that change when the next block is joined to this one. */
  merge?(attributes: A, attributesToMerge: A): Partial<A>;
}

/** A registered block type. Its `attributes` include those that its `supports` add. */
export interface BlockType<A = BlockAttributes> extends BlockSettings<A> {
  name: string;
  title: string;
  keywords: readonly string[];
  attributes: AttributeSchemas;
  supports: BlockSupports;
  save(props: BlockSaveProps<A>): ReactNode;
  deprecated: readonly BlockDeprecation<object>[];
}

export interface SerializeOptions {
  /** The post as `parse` gave it. With it, the byte-order mark and line ends outlast the last of its blocks. */
  original?: readonly Block[];
}
