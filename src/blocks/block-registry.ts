import type { BlockCatalogue } from './catalogue/types.js';
import type { BlockFixture } from './check-fixtures.js';
import type { AttributesOf } from './infer-attributes.js';
import type { RenderOptions } from './render/render.js';
import type { NamedTransform } from './transforms/types.js';
import type {
  AttributeSchemas,
  Block,
  BlockAttributes,
  BlockMetadata,
  BlockSettings,
  BlockType,
  SerializeOptions,
} from './types.js';
import type { BlockValidation } from './validate.js';

/** A set of block types, and everything that depends on which are known. The methods need no `this`. */
export interface BlockRegistry extends BlockCatalogue {
  /** Adds a block type, with the types of its attributes inferred. Throws if it is faulty or its name is taken. */
  registerBlockType<const Schemas extends AttributeSchemas>(
    nameOrMetadata: string | BlockMetadata,
    settings: { attributes: Schemas } & NoInfer<BlockSettings<AttributesOf<Schemas>>>,
  ): BlockType<AttributesOf<Schemas>>;
  registerBlockType<const Schemas extends AttributeSchemas>(
    metadata: BlockMetadata & { attributes: Schemas },
    settings?: NoInfer<BlockSettings<AttributesOf<Schemas>>>,
  ): BlockType<AttributesOf<Schemas>>;
  registerBlockType<A = BlockAttributes>(
    nameOrMetadata: string | BlockMetadata,
    settings?: BlockSettings<A>,
  ): BlockType<A>;
  /** Removes a block type, and returns it if there was one. */
  unregisterBlockType(name: string): BlockType | undefined;
  getBlockType(name: string): BlockType | undefined;
  /** The same array until the registry changes. */
  getBlockTypes(): readonly BlockType[];
  /** Makes a block of a registered type or `core/freeform`. Fills in defaults, and drops undeclared attributes. */
  createBlock(name: string, attributes?: object, innerBlocks?: readonly Block[]): Block;
  /** Copies a block and its descendants with new ids. The copy keeps the markup that no attribute describes. */
  cloneBlock(block: Block, mergeAttributes?: object, innerBlocks?: readonly Block[]): Block;
  /** Reads markup. Throws a `RangeError` past a limit, and for no other fault in the markup. */
  parse(markup: string): Block[];
  /** Writes a list as a whole post, or one block with nothing around it. Throws a `RangeError` for what `parse` would refuse. */
  serialize(blocks: readonly Block[] | Block, options?: SerializeOptions): string;
  /** A block's HTML with that of its inner blocks, and no delimiters. It is not sanitised. */
  getBlockContent(block: Block): string;
  /** The HTML of a post as its readers get it, sanitised unless told otherwise. */
  render(markup: string, options?: RenderOptions): Promise<string>;
  /** Judges a block as it would be saved now, and says where an invalid one differs. */
  validateBlock(block: Block): BlockValidation;
  /** Whether the block has an edit for which its markup has no place. */
  needsRepair(block: Block): boolean;
  /** The blocks to put in a block's place: itself in its current form, then any content that it cannot hold. */
  repairBlock(block: Block): Block[];
  /** For tests: throws unless each old markup of a type is read, kept and brought up to date as it should be. */
  checkFixtures(name: string, fixtures: readonly (BlockFixture | string)[]): void;
  /** Turns blocks into another type by a transform of either, or gives `null` if there is none. */
  switchToBlockType(blocks: Block | readonly Block[], name: string): Block[] | null;
  /** The types that `switchToBlockType` can turn these blocks into. */
  getPossibleBlockTransformations(blocks: readonly Block[]): BlockType[];
  /** The transforms of one type, or of all, the lowest priority first. */
  getBlockTransforms(direction: 'from' | 'to', name?: string): NamedTransform[];
  /** Turns HTML into blocks by the raw transforms. What none claims is kept as HTML. Nothing is sanitised. */
  rawHandler(content: { HTML: string }): Block[];
  /** Calls `listener` when a type, style, variation, category or collection changes. Returns a function that stops it. */
  subscribe(listener: () => void): () => void;
}
