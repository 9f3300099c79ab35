import { sprintf } from '../../i18n/sprintf.js';
import { __ } from '../../i18n/translate.js';
import type { Position } from '../block.js';
import { checkBlockDepth, checkMarkup } from '../limits.js';
import { findDelimiters, readJson, type Delimiter } from './delimiter.js';
import { createLocator } from './locate.js';

/** A fault in a post's delimiters. Its position is that of the delimiter. */
export interface MarkupProblem extends Position {
  /** The kind of fault. */
  readonly code:
    | 'broken-json'
    | 'stray-closer'
    | 'mismatched-closer'
    | 'missing-closer'
    | 'malformed-delimiter'
    | 'cut-off';
  /** What is wrong, for the user. */
  readonly message: string;
}

type Code = MarkupProblem['code'];

function describe(code: Code, name = '', openName = ''): string {
  switch (code) {
    case 'broken-json':
      // translators: %s is the name of a block, such as core/image.
      return sprintf(__('The attributes of %s are not valid JSON.', 'quoin'), name);
    case 'stray-closer':
      // translators: %s is the name of a block, such as core/image.
      return sprintf(__('This closes %s, but no block is open.', 'quoin'), name);
    case 'mismatched-closer':
      // translators: %1$s and %2$s are names of blocks, such as core/image.
      return sprintf(__('This closes %1$s, but the open block is %2$s.', 'quoin'), name, openName);
    case 'missing-closer':
      // translators: %s is the name of a block, such as core/image.
      return sprintf(__('%s is never closed, so it runs to the end of the post.', 'quoin'), name);
    case 'malformed-delimiter':
      return __('This block delimiter is malformed, so it is read as text.', 'quoin');
    case 'cut-off':
      return __('The post ends in the middle of a comment or block delimiter.', 'quoin');
  }
}

/** Looser than the grammar, to catch a missing space or a capital letter. */
const LOOKALIKE = /<!--\s*(?:\/\s*)?wp:/gi;

/** Finds the faults in a post's delimiters, in order. `parse` reads such a post all the same, and loses nothing. */
export function findProblems(markup: string): MarkupProblem[] {
  checkMarkup(markup);
  const found: { code: Code; message: string; start: number }[] = [];
  const report = (code: Code, start: number, ...names: string[]) =>
    found.push({ code, message: describe(code, ...names), start });

  const lastEnd = markup.lastIndexOf('-->');
  const cut = markup.indexOf('<!--', lastEnd);
  if (cut >= 0) report('cut-off', cut);
  let position = 0;
  const checkTextUpTo = (end: number) => {
    for (const { index } of markup.slice(position, end).matchAll(LOOKALIKE))
      if (position + index !== cut) report('malformed-delimiter', position + index);
  };

  const open: Delimiter[] = [];
  for (const delimiter of findDelimiters(markup)) {
    const { kind, name, start } = delimiter;
    checkTextUpTo(start);
    position = delimiter.end;
    if (kind === 'closer') {
      const opener = open.pop();
      if (!opener) report('stray-closer', start, name);
      else if (opener.name !== name) report('mismatched-closer', start, name, opener.name);
      continue;
    }
    checkBlockDepth(open.length + 1);
    if (!readJson(markup, delimiter)) report('broken-json', start, name);
    if (kind === 'opener') open.push(delimiter);
  }
  checkTextUpTo(markup.length);
  for (const { name, start } of open) report('missing-closer', start, name);

  const locate = createLocator(markup);
  return found
    .sort((a, b) => a.start - b.start)
    .map(({ code, message, start }) => ({ code, message, ...locate(start) }));
}
