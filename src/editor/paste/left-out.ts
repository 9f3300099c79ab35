import type { HtmlElement } from '../../blocks/html/nodes.js';
import { unreadElements } from '../../html/elements.js';
import type { Style } from './inline-run.js';
import { isWordMarker } from './list-places.js';
import type { Loss } from './losses.js';

function isComment(
  { attribs: { class: classes = '', href = '', id = '' }, children }: HtmlElement,
  style: Style,
) {
  const isWords = style.get('mso-element')?.startsWith('comment') || /\b(?:MsoComment|msocom)/.test(classes);
  // Google Docs ends a document with its comments, each a <div> whose first link leads back to the text.
  const first = children[0];
  const link = first && 'children' in first ? first.children[0] : undefined;
  const leadsBack = link && 'attribs' in link && link.attribs.href?.startsWith('#cmnt_ref');
  return isWords || leadsBack || /^#(?:_msocom|cmnt\d)/.test(href) || id.startsWith('cmnt_ref');
}

/** Why an element is skipped with all that it holds: a loss to report, or `unseen` if no reader saw it. */
export function reasonToSkip(element: HtmlElement, style: Style): Loss | 'unseen' | undefined {
  const { name, attribs } = element;
  if (name === 'script') return 'script';
  if (/^(?:iframe|object|embed|canvas|applet)$/.test(name)) return 'embed';
  if (isComment(element, style)) return 'comment';
  const isHidden =
    'hidden' in attribs || style.get('display') === 'none' || style.get('visibility') === 'hidden';
  if (isHidden || isWordMarker(element) || attribs.type === 'hidden') return 'unseen';
  if (/^(?:input|select|textarea)$/.test(name)) return 'form';
  if (name === 'svg') return attribs['aria-hidden'] === 'true' ? 'unseen' : 'drawing';
  // Word online ends each paragraph with a space of its own.
  const isParagraphMark = /(?:^|\s)EOP(?:\s|$)/.test(attribs.class ?? '');
  return unreadElements.has(name) || name === 'xml' || isParagraphMark ? 'unseen' : undefined;
}
