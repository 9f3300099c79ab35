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

type AttributeType = 'string' | 'rich-text' | 'number' | 'integer' | 'boolean' | 'object' | 'array' | 'null';

type AttributeSource = 'attribute' | 'text' | 'html' | 'rich-text' | 'query' | 'tag' | 'raw';

/** TypeScript reads every string of a JSON file as `string`, so a closed union would refuse `block.json`. */
type FromJson<Known extends string> = Known | (string & {});

export interface AttributeSchema {
  /** What the value may be. A value of another type in markup is read as the default. */
  type?: FromJson<AttributeType> | readonly FromJson<AttributeType>[];
  /** The only values allowed. Default: any of its type. */
  enum?: readonly unknown[];
  /** The value where markup gives none. Default: `undefined`, or an empty string for `rich-text`. */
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
  /** The block's values, with defaults filled in. */
  attributes: A;
  /** Merges these values into the block's attributes. */
  setAttributes: (attributes: Partial<A>) => void;
  /** The block's id, for selectors and actions. */
  clientId: string;
  /** Its type's name. */
  name: string;
  /** Whether it is the selected block. */
  isSelected: boolean;
  /** What the blocks round it provide, of the names in `usesContext`. */
  context: Record<string, unknown>;
  /** Puts other blocks in this one's place. `initialPosition` -1 leaves the caret at the end of the selected one. */
  onReplace: (blocks: Block | readonly Block[], indexToSelect?: number, initialPosition?: 0 | -1) => void;
  /** Joins this block to the one before it, or to the one after if `forward`. */
  mergeBlocks: (forward?: boolean) => void;
  /** Adds blocks after this one, in its list. */
  insertBlocksAfter: (blocks: Block | readonly Block[]) => void;
}

export interface BlockSaveProps<A = BlockAttributes> {
  /** The values to write. */
  attributes: A;
  /** The blocks inside it, to look at. `InnerBlocks.Content` writes them. */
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
  /** The `apiVersion` that it had then. */
  apiVersion?: number;
  /** The attributes that it had then. */
  attributes?: AttributeSchemas;
  /** The supports that it had then. */
  supports?: BlockSupports;
  /** The HTML that it saved then. */
  save(props: BlockSaveProps<Old>): ReactNode;
  /** Turns the old attributes into current ones. */
  migrate?(attributes: Old, innerBlocks: readonly Block[]): object | [object, readonly Block[]];
  /** Says whether an edit may write a value at a path of the current attributes, such as `style.color.text`. Default: wherever `migrate` gives it back. */
  canHold?(path: string, value: unknown): boolean;
  /** New blocks and settings are written in this form where it can hold them, for older readers. Default: `false`. */
  isPreferred?: boolean;
  /** Claims a block even though it is valid in the current form. It is given the delimiter's JSON. */
  isEligible?(
    attributes: BlockAttributes,
    innerBlocks: readonly Block[],
    found: { blockNode: BlockNode; block: Block },
  ): boolean;
}

export interface BlockRenderProps<A = BlockAttributes> {
  /** The block's values, with defaults filled in. */
  attributes: A;
  /** The block's saved HTML, with its inner blocks rendered. */
  content: string;
  /** What the blocks round it provide, of the names in `usesContext`. */
  context: Record<string, unknown>;
  /** The block as it was parsed. */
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
  /** `namespace/name`. */
  name: string;
  /** With 1, the root element of `save` is given the props of `useBlockProps.save()` without asking. */
  apiVersion?: number;
  /** What users know it by. Required, here or in the settings. */
  title?: string;
  /** A sentence about what it is for. Default: none. */
  description?: string;
  /** The slug of its heading in the inserter. Default: none. */
  category?: string;
  /** Shown wherever the type is named. */
  icon?: BlockIcon;
  /** More words that find it. Default: none. */
  keywords?: readonly string[];
  /** The text domain in which `title`, `description` and `keywords` are translated. */
  textdomain?: string;
  /** What it holds, and where in its markup. Default: nothing. */
  attributes?: AttributeSchemas;
  /** The shared settings that it takes, such as colour and spacing. */
  supports?: BlockSupports;
  /** The only types that it may be a child of. */
  parent?: readonly string[];
  /** It may stand only somewhere inside one of these types. */
  ancestor?: readonly string[];
  /** The only types that may be its children. */
  allowedBlocks?: readonly string[];
  /** For its descendants: each name of a context, with the attribute that holds its value. */
  providesContext?: Record<string, string>;
  /** The names of the contexts that it reads from the blocks round it. */
  usesContext?: readonly string[];
  /** The looks that it can take. Default: none. */
  styles?: readonly BlockStyle[];
  /** What the inserter shows as a preview. */
  example?: BlockExample;
  /** The CSS selectors by which a theme styles it, such as `{ root: 'p' }`. Default: its `wp-block-*` class. */
  selectors?: Record<string, string | Record<string, string>>;
}

export interface BlockSettings<A = BlockAttributes> extends Omit<BlockMetadata, 'name'> {
  /** The type with some attributes and inner blocks already chosen. Default: none. */
  variations?: readonly BlockVariation<A>[];
  /** Ways to make this block from other things, and other blocks from it. Default: none. */
  transforms?: BlockTransforms<A>;
  /** Makes the published HTML of a dynamic block. */
  render?(props: BlockRenderProps<A>): Rendered | Promise<Rendered>;
  /** Shows the block in the editor. */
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
