import type { CSSProperties } from 'react';
import { hyphenate } from '../blocks/html/write-element.js';
import { safeAttributes } from '../html/safe-attributes.js';
import type { Attributes } from '../html/tokenize.js';

/** Classes and styles that were made from a post's attributes, as attributes that are safe to publish. */
export function writeLook({
  className = '',
  style = {},
}: {
  className?: string;
  style?: CSSProperties;
}): Attributes {
  const declarations = Object.entries(style)
    .filter(([, value]) => value != null && value !== '' && !String(value).includes(';'))
    .map(([property, value]) => `${hyphenate(property)}:${String(value)}`);
  return safeAttributes('div', { class: className, style: declarations.join(';') }, { isPublished: true });
}
