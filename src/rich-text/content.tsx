import { createElement, type HTMLAttributes, type ReactElement } from 'react';
import { textElements } from '../html/elements.js';
import { sanitizeHtml } from '../html/sanitize.js';

export interface RichTextContentProps extends Omit<
  HTMLAttributes<HTMLElement>,
  'children' | 'dangerouslySetInnerHTML'
> {
  /** Inline HTML. Default: empty. */
  value?: string;
  /** The element around it. Default: none in saved markup, and a `span` on a page. */
  tagName?: string;
}

const CONTAINED = { contain: 'paint', overflowClipMargin: '4px' };

function show({ value, tagName, ...rest }: RichTextContentProps): ReactElement {
  const __html = sanitizeHtml(value ?? '', tagName || 'span');
  // Only a class or a style could draw outside it. Containment needs a box.
  const box = /<[^>]* (?:class|style)="/.test(__html) && {
    style: {
      ...CONTAINED,
      ...(textElements.has(tagName || 'span') && { display: 'inline-block' }),
      ...rest.style,
    },
  };
  return createElement(tagName || 'span', { ...rest, ...box, dangerouslySetInnerHTML: { __html } });
}

function save({ value, tagName, ...rest }: RichTextContentProps): ReactElement {
  const dangerouslySetInnerHTML = { __html: value ?? '' };
  return createElement(tagName || 'quoin-raw', { ...(tagName ? rest : {}), dangerouslySetInnerHTML });
}

/** Shows a rich-text value, sanitised. In a block's `save`, it writes the value byte for byte. */
export const RichTextContent = /* @__PURE__ */ Object.assign(show, {
  displayName: 'RichText.Content',
  [/* @__PURE__ */ Symbol.for('quoin.save')]: save,
});
