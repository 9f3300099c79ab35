import { reportFault, type Completer, type Opener } from './completer.js';

/** A prefix in the text, with the caret at the end of what follows it. */
export interface Trigger {
  completer: Completer | Opener;
  /** The offset of the prefix. */
  start: number;
  /** The offset of the caret. */
  end: number;
  query: string;
}

const MAX_QUERY = 50;

// Letters that have a case, as scripts without one mostly put no space between words.
const isOutsideWord = (before: string) => !/[\p{Ll}\p{Lu}\p{N}]$/u.test(before.slice(-2));

function match(completer: Opener, before: string, after: string): Trigger | undefined {
  const { triggerPrefix } = completer;
  if (!triggerPrefix) throw new Error('It needs a triggerPrefix, such as "@".');
  const start = before.lastIndexOf(triggerPrefix);
  const query = before.slice(start + triggerPrefix.length);
  if (start < 0 || query.length > MAX_QUERY || /^\s|[\n\ufffc]/.test(query)) return undefined;
  const lead = before.slice(0, start);
  const isAllowed = completer.allowContext ? completer.allowContext(lead, after) : isOutsideWord(lead);
  // A space typed at the end of a line may be a no-break one.
  return isAllowed ? { completer, start, end: before.length, query: query.replace(/\s/g, ' ') } : undefined;
}

const reported = new WeakSet<Opener>();

/** The trigger with the shortest query, and of those the longest prefix, and of those the first completer's. */
export function findTrigger(
  completers: readonly Opener[],
  before: string,
  after: string,
): Trigger | undefined {
  return completers
    .flatMap((completer) => {
      try {
        return match(completer, before, after) ?? [];
      } catch (error) {
        // Once, and not at every key.
        if (!reported.has(completer)) reportFault(completer, error);
        reported.add(completer);
        return [];
      }
    })
    .sort((a, b) => a.query.length - b.query.length || a.start - b.start)[0];
}
