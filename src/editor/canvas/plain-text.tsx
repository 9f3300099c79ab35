'use client';
import { decodeHTML } from 'entities/decode';
import { forwardRef } from 'react';
import { escapeText } from '../../html/escape.js';
import { RichText, type BlockRichTextProps } from './block-rich-text.js';

type OwnOrFixed =
  | 'value'
  | 'onChange'
  | 'onEnter'
  | 'identifier'
  | 'allowedFormats'
  | 'allowedObjects'
  | 'preserveWhiteSpace';

export interface PlainTextProps extends Omit<BlockRichTextProps, OwnOrFixed> {
  /** The text, which is never read as HTML. Default: empty. */
  value?: string;
  /** Called with the new text after each edit. */
  onChange?: (value: string) => void;
}

const NONE: readonly string[] = [];

/** The field has no formats, so its only tag is a line break. */
const toText = (html: string) => decodeHTML(html.replaceAll('<br>', '\n'));

/**
 * A block's field for text with no formats, in which every space and newline counts. Like `RichText`, it is reached
 * by the arrows, its edits join the post's undo history, and it is named after the block unless it has a `label`.
 */
export const PlainText = /* @__PURE__ */ forwardRef<HTMLElement, PlainTextProps>(function PlainText(
  { value = '', onChange, ...rest },
  ref,
) {
  // It is given no `identifier`: an edit across blocks would cut the attribute of that name as HTML.
  return (
    <RichText
      tagName="pre"
      {...rest}
      ref={ref}
      preserveWhiteSpace
      allowedFormats={NONE}
      allowedObjects={NONE}
      value={escapeText(value)}
      onChange={(html) => onChange?.(toText(html))}
    />
  );
});
