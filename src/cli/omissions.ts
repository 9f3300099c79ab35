import { findDelimiters } from '../blocks/grammar/delimiter.js';
import { tokenize } from '../html/tokenize.js';

const REMOVED = /^(?:script|style|iframe|object|embed|form|input|select|textarea)$/;

/** Says what the writer of a post may miss in what the command makes of it. */
export function findOmissions(markup: string, sanitize: boolean): string[] {
  const dynamic = new Set<string>();
  for (const { kind, name } of findDelimiters(markup)) if (kind === 'void') dynamic.add(name);
  const removed = new Set<string>();
  for (const token of sanitize ? tokenize(markup) : [])
    if (token.type === 'open' && REMOVED.test(token.name)) removed.add(`<${token.name}>`);

  const list = (names: Set<string>) => [...names].join(', ');
  return [
    !markup.trim() && 'The post is empty.',
    dynamic.size && `These blocks save no HTML, so they are left out: ${list(dynamic)}.`,
    removed.size && `Sanitising removed ${list(removed)}. If you trust the post, use --no-sanitize.`,
  ].filter((message) => typeof message === 'string');
}
