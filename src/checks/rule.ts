import type { BlockRegistry } from '../blocks/block-registry.js';
import type { Block, Position } from '../blocks/block.js';
import type { Theme } from '../blocks/theme/types.js';

export type Impact = 'minor' | 'moderate' | 'serious' | 'critical';

/** An element of the HTML that a block saves. Only `select` makes them. */
export interface CheckedElement {
  /** Its tag, in lower case. */
  readonly name: string;
  /** Its attributes, by their names in lower case. */
  readonly attribs: Readonly<Record<string, string | undefined>>;
  /** The block's outermost elements are in one that has an empty name, and no parent. */
  readonly parent: CheckedElement | null;
  /** Its elements and, with no `name`, its text and comments. */
  readonly children: readonly (CheckedElement | { readonly data: string })[];
}

/** A block as a rule sees it. */
export interface CheckedBlock {
  readonly block: Block;
  /** For a reusable block or a menu: whether its content could not be read. Only `checkPost` can rely on it. */
  readonly isUnread?: boolean;
  /** The block that it is inside. */
  readonly parent?: CheckedBlock;
  readonly registry: BlockRegistry;
  readonly theme: Theme;
  /** The elements that match a CSS selector in the HTML that the block saves, without its inner blocks. */
  select(selector: string): CheckedElement[];
  /** An element's text, with its white space collapsed. */
  textOf(element: CheckedElement): string;
}

/** A change that mends a problem. */
export interface Fix {
  /** The text of its button, such as "Mark as decorative". */
  label: string;
  /** Asks the author for some text first, or with `isFileAddress` for the address of a file. Default: nothing is asked. */
  field?: { label: string; value?: string; isFileAddress?: boolean };
  /** Gives what is to stand in the block's place: a changed copy, other blocks, or none. */
  apply(text: string): Block | readonly Block[];
}

/** What a rule has to say of a block. */
export interface Problem {
  /** What is wrong, in a few words. */
  title: string;
  /** Why it matters, and what to do. Default: nothing. */
  message?: string;
  /** Where in the block it is. Default: the block as a whole. */
  element?: CheckedElement;
  /** A few words to know it by. Default: the element's text, or its file's name. */
  excerpt?: string;
  /** The best first. Default: none. */
  fixes?: readonly Fix[];
  /** The block only lacks its text, so the editor says nothing while it is being written. Default: false. */
  isUnfinished?: boolean;
  /** The rule could not judge it, so it is listed as not checked, and is no finding. Default: false. */
  isUnchecked?: boolean;
}

export interface Rule {
  /** Names the rule in reports and baselines. */
  id: string;
  /** Success criteria, such as "1.1.1". Default: none. */
  wcag?: readonly string[];
  /** Default: "moderate". */
  impact?: Impact;
  /** Judges one block. It is called again only when the block, or the attributes of one round it, change. */
  checkBlock?(subject: CheckedBlock): Iterable<Problem> | undefined;
  /** Judges blocks against each other. It is given them all, in order, after every change. */
  checkPost?(subjects: readonly CheckedBlock[]): Iterable<Problem & { subject: CheckedBlock }> | undefined;
}

export interface Finding extends Required<Omit<Problem, 'element'>> {
  /** The rule's id. */
  rule: string;
  /** The rule's WCAG success criteria. */
  wcag: readonly string[];
  /** The rule's impact. */
  impact: Impact;
  /** The block that it is in, or the reusable block or menu whose stored content has it. */
  block: Block;
  /** The element at fault, if it is not the block as a whole. */
  element?: CheckedElement;
  /** Where the element, or else the block, stood in the markup. A block that was made or copied has none. */
  position?: Position;
}

/** A rule that threw. The other rules, and the other blocks, are checked all the same. */
export interface RuleFailure {
  rule: string;
  message: string;
}

export interface CheckResult {
  /** In the order of the post. */
  findings: Finding[];
  /** What could not be judged, such as text over a picture. It may or may not be a fault. */
  unchecked: Finding[];
  /** The rules that threw. */
  failures: RuleFailure[];
}
