import type { BlockTransforms } from '../../blocks/index.js';
import type { TransformScope } from '../../blocks/transforms/types.js';
import { escapeText } from '../../html/escape.js';
import type { ShortcodeAttributes } from './save.js';

/** A tag alone or with `name=value` settings, and perhaps text and an end tag. `[1]` and `[laughs aloud]` are prose. */
const SHORTCODE = /^\[([a-z][\w-]*)(?:\s[^[\]=]*=[^[\]]*|\s*\/)?\](?:[^]*\[\/\1\])?$/;

const isShortcode = (html: string) => SHORTCODE.test(html.trim());

/** Typed or pasted text has had these escaped, and a shortcode's settings are read as they are written. */
const unescape = (html: string) =>
  html
    .trim()
    .replace(/^[^\]]*/, (tag) =>
      tag.replaceAll('&quot;', '"').replaceAll('&nbsp;', ' ').replaceAll('&amp;', '&'),
    );

export const transforms: BlockTransforms<ShortcodeAttributes> = {
  from: [
    {
      type: 'raw',
      isMatch: ({ nodeName, innerHTML }) => nodeName === 'P' && isShortcode(innerHTML),
      transform({ innerHTML }) {
        return this.createBlock('core/shortcode', { text: unescape(innerHTML) });
      },
    },
    {
      type: 'enter',
      // Only with a setting: a bare `[note]` that is typed is more likely to be prose.
      regExp: /^\[[a-z][\w-]*\s[^[\]=]*=[^[\]]*\]$/,
      transform({ content }) {
        return this.createBlock('core/shortcode', { text: content.replaceAll('\u00a0', ' ') });
      },
    },
    {
      type: 'block',
      blocks: ['core/paragraph'],
      isMatch: ({ content = '' }: { content?: string }) => isShortcode(content),
      transform(this: TransformScope, { content = '' }: { content?: string }) {
        return this.createBlock('core/shortcode', { text: unescape(content) });
      },
    },
  ],
  to: [
    {
      type: 'block',
      blocks: ['core/paragraph'],
      transform({ text = '' }: ShortcodeAttributes) {
        return this.createBlock('core/paragraph', { content: escapeText(text).replace(/\r?\n/g, '<br>') });
      },
    },
  ],
};
