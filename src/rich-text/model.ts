import type { Attributes } from '../html/tokenize.js';

/** What stands in for an end tag that the source leaves out. */
export type ClosedBy = 'parent' | 'end';

/** An element around text, with its tags as the source spells them. */
export interface Wrapper {
  name: string;
  attributes: Attributes;
  open: string;
  close: string;
  closedBy: ClosedBy | null;
  /** Tells apart like elements that touch or nest, which would otherwise become one. */
  twin: number;
}

/** Markup that is kept whole, and what would finish it if the source does not. */
export interface Verbatim {
  source: string;
  unwritten?: { close: string; closedBy: ClosedBy };
}

/** A line break, an image or another element that counts as one character. */
export interface Atom extends Verbatim {
  name: string;
  attributes: Attributes;
}

/** A run of text or an atom, with the elements around it from the outermost in. */
export interface Piece {
  content: string | Atom;
  wrappers: readonly Wrapper[];
}

/** How the source writes a character that has several spellings: an entity, or a run of white space. */
export interface Spelling {
  text: string;
  source: string;
  /** A space that was already lost in publishing, as it follows another. */
  collapsed?: boolean;
}

export const SPACE: Spelling = { text: ' ', source: ' ' };

/** Markup that shows nothing, such as a comment. It sits between characters, so the caret never stops at it. */
export interface Hidden extends Verbatim {
  at: number;
  wrappers: readonly Wrapper[];
  /** Stays before whatever is typed at the start. */
  leads?: boolean;
  /** The name in an end tag that closes nothing. */
  stray?: string;
}

/** All that the source says beyond its text and elements. */
export interface SourceNotes {
  /** By offset. A character with none was typed, or has only one spelling. */
  spellings: readonly (Spelling | undefined)[];
  hidden: readonly Hidden[];
  preserveWhiteSpace: boolean;
}

export interface InlineContent {
  pieces: Piece[];
  notes: SourceNotes;
}

/** Pieces as if they had been typed, with no source to keep to. */
export const bare = (pieces: Piece[], preserveWhiteSpace: boolean): InlineContent => ({
  pieces,
  notes: { spellings: [], hidden: [], preserveWhiteSpace },
});

export const sizeOf = ({ content }: Piece): number => (typeof content === 'string' ? content.length : 1);

/** How many of their outer wrappers two lists have in common. */
export function sharedDepth(a: readonly Wrapper[], b: readonly Wrapper[]): number {
  const index = a.findIndex(({ open, close, twin }, depth) => {
    const other = b[depth];
    return open !== other?.open || close !== other.close || twin !== other.twin;
  });
  return index < 0 ? a.length : index;
}
