import { readRawBlocks, type RawBlock } from './grammar/raw-blocks.js';
import { isVoidTag } from './html/nodes.js';
import { parseHtml } from './html/parse-html.js';
import { checkMarkup, MAX_HTML_DEPTH } from './limits.js';

/** Throws if the parser would refuse a block's HTML. It runs at each key, so only HTML that looks deep is parsed. */
export function checkHtml(html: string): void {
  const open: string[] = [];
  for (const [, slash, name = ''] of html.matchAll(/<(\/?)([a-z][^\s/<>]*)/gi)) {
    if (!slash && !isVoidTag(name) && open.push(name) >= MAX_HTML_DEPTH) return void parseHtml(html);
    if (slash && open.at(-1) === name) open.pop();
  }
}

/** Throws where `parse` would, at a fraction of its cost. */
export function checkReadable(markup: string, isRegistered: (name: string) => unknown): void {
  function check({ name, pieces, children }: RawBlock) {
    if (isRegistered(name)) checkHtml(pieces.join(''));
    children.forEach(check);
  }
  checkMarkup(markup);
  readRawBlocks(markup).children.forEach(check);
}
