import { isElement, isText, outerHtml, startTag } from '../../blocks/html/nodes.js';
import { parseHtml } from '../../blocks/html/parse-html.js';
import type { BlockTransform, RawNode } from '../../blocks/index.js';

/** A paragraph's HTML with the comments that match moved out of it, or nothing if it has none. */
function liftMarks({ nodeName, outerHTML }: RawNode, mark: RegExp): string | undefined {
  if (nodeName !== 'P' || !outerHTML.includes('<!--')) return undefined;
  const paragraph = parseHtml(outerHTML).children.find(isElement);
  if (!paragraph) return undefined;
  let [html, text, opening] = ['', '', startTag(paragraph)];
  function endText() {
    const words = text.replace(/^(?:\s*<br\s*\/?>)+/i, '').trim();
    text = '';
    if (!words) return;
    html += `${opening}${words}</p>`;
    // An anchor must stay unique.
    opening = opening.replace(/\sid=(?:"[^"]*"|'[^']*'|[^\s>]+)/i, '');
  }
  for (const node of paragraph.children) {
    const isMark = !isElement(node) && !isText(node) && mark.test(outerHtml(node));
    if (!isMark) text += outerHtml(node);
    else {
      endText();
      html += outerHtml(node);
    }
  }
  if (!html) return undefined;
  endText();
  return html;
}

/** The classic editor leaves its marks in the middle of a paragraph, which is then cut in two. */
export const cutParagraphAt = (mark: RegExp): BlockTransform => ({
  type: 'raw',
  priority: 5,
  isMatch: (node) => liftMarks(node, mark) !== undefined,
  transform(node) {
    return this.rawHandler({ HTML: liftMarks(node, mark) ?? '' });
  },
});
