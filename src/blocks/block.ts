export type BlockAttributes = Record<string, unknown>;

/** One block of a post. It is immutable: to edit it, spread it and replace `attributes` or `innerBlocks`. */
export interface Block<A = BlockAttributes> {
  /** Tells the block from all others while the page lives. It is never saved. */
  readonly clientId: string;
  /** `namespace/name`. HTML outside any block is `core/freeform`. */
  readonly name: string;
  /** The values that its type declares. Rich text is an HTML string. */
  readonly attributes: A;
  /** The blocks directly inside it. */
  readonly innerBlocks: readonly Block[];
  /** False if the markup was read as neither `save` nor a deprecation writes it. The block can still be edited. */
  readonly isValid: boolean;
  /** What `serialize` remembers of the markup that the block came from. Its shape is private. */
  readonly source?: BlockSource;
  /** Set while an editor shows stored content as the inner blocks. `own` is written in their place. It is private. */
  readonly borrowed?: { readonly own: readonly Block[] };
}

export type Newline = '\n' | '\r\n';

/** What a post has that belongs to none of its blocks. */
export interface PostSource {
  /** Counts up with each post read. */
  readonly serial: number;
  /** The byte-order mark and white space before the first block. */
  readonly head: string;
  /** The white space after the last block. */
  readonly tail: string;
  readonly newline: Newline;
}

/** A place in a post. Both count from 1, the column in UTF-16 code units and without a byte-order mark. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Where a block stood among its siblings. */
export interface Place {
  /** An id that the siblings share. */
  readonly list: string;
  readonly index: number;
  /** The text between the block and the sibling before it. */
  readonly gap: string;
}

/** A block as it was read. Plain data with no cycles, so that blocks can be sent from a worker. */
export interface BlockSource {
  readonly name: string;
  readonly attributes: BlockAttributes;
  /** The opening delimiter, or nothing for freeform HTML. */
  readonly opener: string;
  /** The block's own HTML, cut at each inner block. */
  readonly pieces: readonly string[];
  /** The closing delimiter, or nothing if the block is void, freeform or was never closed. */
  readonly closer: string;
  readonly isVoid: boolean;
  /** The delimiters under today's name, if `opener` and `closer` have a former one. */
  readonly renamed?: {
    readonly opener: string;
    readonly closer: string;
    /** The attributes that the former name stood for. */
    readonly impliedKeys: readonly string[];
  };
  /** The older form that the markup matched. `innerBlocks` is what its `migrate` gave, if it gave others. */
  readonly deprecation?: {
    readonly index: number;
    readonly attributes: BlockAttributes;
    /** The old attributes that `migrate` did away with. */
    readonly droppedKeys: readonly string[];
    readonly innerBlocks?: { readonly before: readonly Block[]; readonly after: readonly Block[] };
  };
  readonly post: PostSource;
  readonly place: Place;
  readonly position: Position;
  /** The `list` in the places of the inner blocks. */
  readonly innerList: string;
  /** A copy may have been put in any post, so it says little about the one that it is in. */
  readonly isCopy?: boolean;
}
