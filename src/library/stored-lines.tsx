'use client';
import { applySplices, innerHtml, isElement } from '../blocks/html/nodes.js';
import { parseHtml } from '../blocks/html/parse-html.js';
import { RichText } from '../editor/index.js';

interface StoredLinesProps {
  /** A run of `li` or `p` elements. */
  value: string;
  onChange: (value: string) => void;
}

/** The lines of an old list or quote that matched no known form, and so has no inner blocks. Each is edited in place. */
export function StoredLines({ value, onChange }: StoredLinesProps) {
  if (!value) return null;
  return parseHtml(value)
    .children.filter(isElement)
    .map((line, index) => {
      const Tag = line.name === 'li' ? 'li' : 'div';
      const { contentStart: start, contentEnd: end } = line;
      return (
        <Tag key={index}>
          <RichText
            identifier={`line-${index}`}
            value={innerHtml(line)}
            onChange={(text) => onChange(applySplices(value, [{ start, end, text }]))}
          />
        </Tag>
      );
    });
}
