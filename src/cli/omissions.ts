import { findDelimiters } from '../blocks/grammar/delimiter.js';
import type { BlockRegistry } from '../blocks/index.js';
import { needsCallback } from '../blocks/render/own-html.js';
import { tokenize } from '../html/tokenize.js';
import { EMPTY_WARNING } from './files.js';

const REMOVED = /^(?:script|style|iframe|object|embed|form|input|select|textarea)$/;

/** The types of the blocks that save no HTML and are given none when they are rendered. */
async function findEmptyTypes(markup: string, registry: BlockRegistry): Promise<Set<string>> {
  const byName = new Map<string, string>();
  for (const { kind, name, start, end } of findDelimiters(markup))
    if (kind === 'void') byName.set(name, (byName.get(name) ?? '') + markup.slice(start, end));
  const empty = new Set<string>();
  for (const [name, blocks] of byName)
    if (!(await registry.render(blocks, { onStyles() {} }))) empty.add(name);
  return empty;
}

/** Says what the writer of a post may miss in what the command makes of it. */
export async function findOmissions(
  markup: string,
  sanitize: boolean,
  registry: BlockRegistry,
): Promise<string[]> {
  const dynamic = await findEmptyTypes(markup, registry);
  const unfilled = new Set<string>();
  for (const { kind, name } of findDelimiters(markup))
    if (kind === 'opener' && needsCallback(name)) unfilled.add(name);
  const removed = new Set<string>();
  for (const token of sanitize ? tokenize(markup) : [])
    if (token.type === 'open' && REMOVED.test(token.name)) removed.add(`<${token.name}>`);

  const list = (names: Set<string>) => [...names].join(', ');
  return [
    !markup.trim() && EMPTY_WARNING,
    dynamic.size && `These blocks save no HTML, so they are left out: ${list(dynamic)}.`,
    unfilled.size && `These blocks need a site's posts or comments, so they are left out: ${list(unfilled)}.`,
    removed.size && `Sanitising removed ${list(removed)}. If you trust the post, use --no-sanitize.`,
  ].filter((message) => typeof message === 'string');
}
