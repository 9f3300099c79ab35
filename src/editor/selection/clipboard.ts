import { blockElements, unreadElements } from '../../html/elements.js';
import { endOfElement, tokenize } from '../../html/tokenize.js';
import { rememberCopy } from '../paste/last-copy.js';
import type { EditorState } from '../state/editor-state.js';
import { copySelection } from '../state/range-edits.js';

const LINES = /^(li|tr|dt|dd|ul|ol)$/;

/** The words of block markup, with an empty line between paragraphs and a line for each list item. */
export function toReadableText(markup: string): string {
  const tokens = tokenize(markup);
  const parts: string[] = [];
  let text = '';
  let gap = '';
  let isLineStart = true;
  let isPre = false;
  let listDepth = 0;

  function write(words: string) {
    const shown = isPre ? words : words.replace(/[ \t\n\f\r]+/g, ' ');
    const rest = isLineStart && !isPre ? shown.replace(/^ /, '') : shown;
    if (!rest) return;
    if (text && gap) parts.push(text.replace(/ $/, ''), gap);
    text = (gap ? '' : text) + rest;
    gap = '';
    isLineStart = false;
  }

  function part(next: string) {
    if (next.length > gap.length || gap === '\t') gap = next;
    isLineStart = true;
  }

  for (let index = 0, token; (token = tokens[index]); index++) {
    if (token.type === 'text') write(token.source);
    else if (token.type === 'entity') write(token.text);
    else if (token.type === 'open' || token.type === 'close') {
      const { name } = token;
      const isOpen = token.type === 'open';
      if (name === 'pre') isPre = isOpen;
      const isList = name === 'ul' || name === 'ol';
      if (isList) listDepth += isOpen ? 1 : -1;
      if (isOpen && unreadElements.has(name)) index = endOfElement(tokens, index);
      else if (name === 'br') part(`${gap}\n`);
      else if (name === 'td' || name === 'th') part('\t');
      else if (isList && listDepth <= Number(isOpen)) part('\n\n');
      else if (LINES.test(name)) part('\n');
      else if (blockElements.has(name)) part('\n\n');
    }
  }
  return parts.join('') + text;
}

/** Puts what is selected on a clipboard: its blocks' markup as HTML, and their words as plain text. */
export function writeSelection(dataTransfer: Pick<DataTransfer, 'setData'>, state: EditorState): void {
  const markup = state.registry.serialize(copySelection(state));
  rememberCopy(markup, state);
  dataTransfer.setData('text/html', markup);
  dataTransfer.setData('text/plain', toReadableText(markup));
}
