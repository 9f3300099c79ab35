import { blockElements, textElements } from '../html/elements.js';
import { escapeText, startTag } from '../html/escape.js';
import { withoutReferrer } from '../html/referrer.js';
import { safeAttributes } from '../html/safe-attributes.js';
import { sanitizeForEditor } from '../html/sanitize.js';
import type { Attributes } from '../html/tokenize.js';
import { sharedDepth, type Atom, type Piece, type Wrapper } from './model.js';

/** The safe element that stands for a wrapper in a field. */
export function displayWrapper({ name, attributes }: Wrapper): [string, Attributes] {
  if (blockElements.has(name)) return ['span', { class: 'quoin-rich-text__block' }];
  const shown = textElements.has(name) ? name : 'span';
  return [shown, withoutReferrer(shown, safeAttributes(shown, attributes))];
}

/** The safe element that stands for an atom in a field, and the HTML inside it. */
export function displayAtom({ name, attributes, source }: Atom): [string, Attributes, string?] {
  if (name === 'br') return [name, {}];
  if (name === 'img') return [name, withoutReferrer(name, safeAttributes(name, attributes))];
  if (name === 'svg' || name === 'math' || name === 'picture' || textElements.has(name)) {
    return ['span', { contenteditable: 'false' }, sanitizeForEditor(source, 'p')];
  }
  return ['span', { class: 'quoin-rich-text__object', contenteditable: 'false' }, escapeText(`<${name}>`)];
}

/** What a line with no text needs in order to hold a caret. */
export const CARET_LINE = '<br class="ProseMirror-trailingBreak">';

const selfClosers = /^(a|rt|rp)$/;

/** The HTML of a field at rest: what its view will draw, so that nothing moves when the view takes over. */
export function restingHtml(pieces: Piece[], container: string): string {
  let html = '';
  let open: readonly Wrapper[] = [];
  const tags: string[] = [];
  function moveInto(wrappers: readonly Wrapper[]) {
    const depth = sharedDepth(open, wrappers);
    while (tags.length > depth) html += `</${tags.pop()}>`;
    for (const wrapper of wrappers.slice(depth)) {
      const [name, attributes] = displayWrapper(wrapper);
      // An HTML parser will not nest these.
      const nests =
        selfClosers.test(name) &&
        [container, ...tags].some((tag) => tag[0] === name[0] && selfClosers.test(tag));
      tags.push(nests ? 'span' : name);
      html += nests ? '<span>' : startTag(name, attributes);
    }
    open = wrappers;
  }

  for (const { content, wrappers } of pieces) {
    moveInto(wrappers);
    if (typeof content === 'string') html += escapeText(content);
    else {
      const [name, attributes, inner] = displayAtom(content);
      html += startTag(name, attributes) + (inner === undefined ? '' : `${inner}</${name}>`);
    }
  }
  moveInto([]);
  const last = pieces.at(-1)?.content;
  return typeof last === 'string' && !last.endsWith('\n') ? html : html + CARET_LINE;
}
