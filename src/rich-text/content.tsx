import { createElement, type HTMLAttributes, type ReactElement } from 'react';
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

function show({ value, tagName, ...rest }: RichTextContentProps): ReactElement {
  const __html = sanitizeHtml(value ?? '', tagName || 'span');
  return createElement(tagName || 'span', { ...rest, dangerouslySetInnerHTML: { __html } });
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
