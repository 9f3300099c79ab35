import type { Block, BlockAttributes } from '../block.js';
import type { MediaItem } from '../media-item.js';

/** The registry that runs a transform, which is its `this`. */
export interface TransformScope {
  createBlock(name: string, attributes?: object, innerBlocks?: readonly Block[]): Block;
  cloneBlock(block: Block, mergeAttributes?: object, innerBlocks?: readonly Block[]): Block;
  switchToBlockType(blocks: Block | readonly Block[], name: string): Block[] | null;
  rawHandler(content: { HTML: string }): Block[];
}

export type Made = Block | readonly Block[];

/** An element given to a raw transform: the reading half of the DOM's `Element`, with no DOM behind it. */
export interface RawNode {
  /** In capitals, as in the DOM. A comment is `#comment`, and has only its `outerHTML`. */
  readonly nodeName: string;
  readonly tagName: string;
  readonly id: string;
  readonly className: string;
  readonly classList: { contains(name: string): boolean };
  readonly textContent: string;
  readonly innerHTML: string;
  readonly outerHTML: string;
  readonly children: readonly RawNode[];
  readonly firstElementChild: RawNode | null;
  getAttribute(name: string): string | null;
  hasAttribute(name: string): boolean;
  matches(selector: string): boolean;
  querySelector(selector: string): RawNode | null;
  querySelectorAll(selector: string): readonly RawNode[];
}

interface Ranked {
  /** Of several that match, the lowest is used. Default: 10. */
  priority?: number;
}

interface BetweenBlocks extends Ranked {
  type: 'block';
  /** The types at the other end. `*` is any. */
  blocks: readonly string[];
  /** Is given whole blocks in place of `transform`: one, or with `isMultiBlock` a list. */
  convert?(this: TransformScope, blocks: Block | readonly Block[]): Made;
}

export interface SingleBlockTransform<A = BlockAttributes> extends BetweenBlocks {
  isMultiBlock?: false;
  isMatch?(attributes: A, block: Block): boolean;
  transform?(this: TransformScope, attributes: A, innerBlocks: readonly Block[]): Made;
}

export interface MultiBlockTransform<A = BlockAttributes> extends BetweenBlocks {
  isMultiBlock: true;
  isMatch?(attributes: A[], blocks: readonly Block[]): boolean;
  transform?(this: TransformScope, attributes: A[], innerBlocks: (readonly Block[])[]): Made;
}

/** Runs when `prefix` and a space are typed at the start of a paragraph. `content` is the rest of it. */
interface PrefixTransform extends Ranked {
  type: 'prefix';
  prefix: string;
  transform(this: TransformScope, content: string): Made;
}

/** Runs on Enter in a paragraph whose text matches. */
interface EnterTransform extends Ranked {
  type: 'enter';
  regExp: RegExp;
  transform(this: TransformScope, paragraph: { content: string }): Made;
}

/** Claims an element of pasted or classic HTML, by `isMatch` or else by `selector`. */
export interface RawTransform extends Ranked {
  type: 'raw';
  selector?: string;
  isMatch?(node: RawNode): boolean;
  /** Default: the block's attributes are read from the element by their sources. */
  transform?(this: TransformScope, node: RawNode): Made;
}

/**
 * Claims dropped or pasted files. `onChange` sets a block's attributes later. `upload` sends a file to the editor's
 * media host, and then sets the attributes that `toAttributes` gives. Neither makes an undo step.
 */
export interface FilesTransform extends Ranked {
  type: 'files';
  isMatch?(files: readonly File[]): boolean;
  transform(
    this: TransformScope,
    files: readonly File[],
    onChange: (clientId: string, attributes: object) => void,
    upload: (clientId: string, file: File, toAttributes: (media: MediaItem) => object) => void,
  ): Made;
}

export type BlockTransform<A = BlockAttributes> =
  | SingleBlockTransform<A>
  | MultiBlockTransform<A>
  | PrefixTransform
  | EnterTransform
  | RawTransform
  | FilesTransform;

export interface BlockTransforms<A = BlockAttributes> {
  /** Ways to make this block. */
  from?: readonly BlockTransform[];
  /** Ways to turn this block into another. */
  to?: readonly (SingleBlockTransform<A> | MultiBlockTransform<A>)[];
  /** The blocks that take this one's place when it is ungrouped. */
  ungroup?(this: TransformScope, attributes: A, innerBlocks: readonly Block[]): readonly Block[];
}

/** A transform, with the name of the block type that declares it. */
export type NamedTransform = BlockTransform & { blockName: string };
