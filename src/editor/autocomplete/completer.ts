import type { Block } from '../../blocks/index.js';
import type { IconSource } from '../../index.js';

/** What takes the place of a trigger and its query. A string is plain text. */
export type Completion =
  | string
  | { action: 'insert-at-caret'; value: string }
  /** Inline HTML, which is sanitised. */
  | { action: 'insert-html'; value: string }
  /** Blocks, in place of the one being typed in. If that holds anything else, they go after it. */
  | { action: 'replace'; value: Block | readonly Block[] };

/** Suggestions that open when a prefix is typed in any block's text. */
export interface Completer<Option = unknown> {
  /** What identifies it, such as `teams`. */
  name: string;
  /** The name of its list. Default: "Suggestions". */
  label?: string;
  /** What opens it, such as `@`. */
  triggerPrefix: string;
  /** The options, which are then filtered by label and keywords. The signal aborts when the answer is not wanted. */
  options:
    | readonly Option[]
    | ((
        query: string,
        context: { signal: AbortSignal },
      ) => readonly Option[] | PromiseLike<readonly Option[]>);
  /** Whether `options` is called only once typing pauses. Default: false. */
  isDebounced?: boolean;
  /** An option's text in the list. */
  getOptionLabel(option: Option): string;
  /** More words that find an option. Default: none. */
  getOptionKeywords?(option: Option): readonly string[];
  /** Default: none. */
  getOptionIcon?(option: Option): IconSource | undefined;
  /** Default: none is. */
  isOptionDisabled?(option: Option): boolean;
  /** Whether to open, given the text before the prefix and after the caret. Default: unless it is inside a word. */
  allowContext?(before: string, after: string): boolean;
  /** What choosing an option writes. */
  getOptionCompletion(option: Option, query: string): Completion;
}

/** What says when a list opens. */
export type Opener = Pick<Completer, 'name' | 'triggerPrefix' | 'allowContext'>;

/** A completer is the host's code, and its fault must not stop the writing. */
export function reportFault({ name }: Opener, error: unknown): void {
  console.error(`Quoin: the completer "${name}" failed.`, error);
}
