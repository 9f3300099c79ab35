import type { AttributeSchemas } from '../types.js';
import { hasColorSupport, hasStyleSupport, hasSupport } from './read-supports.js';
import type { BlockSupports } from './types.js';

export const ALIGNMENTS = ['left', 'center', 'right', 'wide', 'full'];

/** Those of the attributes below that bear on a block's wrapper. A block with none of them is written a quicker way. */
export const LOOK_ATTRIBUTES: ReadonlySet<string> = /* @__PURE__ */ new Set([
  'backgroundColor',
  'textColor',
  'gradient',
  'fontFamily',
  'fontSize',
  'fitText',
  'align',
  'anchor',
  'ariaLabel',
  'className',
  'borderColor',
  'style',
]);

/** Adds the attributes that `supports` stand for, unless they are declared. The order is that of a delimiter's JSON. */
export function withSupportedAttributes(
  schemas: AttributeSchemas,
  supports: BlockSupports,
): AttributeSchemas {
  const all = { ...schemas };
  const add = (isSupported: boolean, name: string, type = 'string') => {
    if (isSupported) all[name] ??= { type };
  };
  const has = (feature: string, part?: string) => hasSupport(supports, feature, part);

  add(hasColorSupport(supports), 'backgroundColor');
  add(hasColorSupport(supports), 'textColor');
  add(hasColorSupport(supports) && has('color', 'gradients'), 'gradient');
  add(has('typography', 'fontFamily'), 'fontFamily');
  add(has('typography', 'fontSize'), 'fontSize');
  add(has('typography', 'fitText'), 'fitText', 'boolean');
  if (has('align')) all.align ??= { type: 'string', enum: [...ALIGNMENTS, ''] };
  add(true, 'lock', 'object');
  add(has('allowedBlocks'), 'allowedBlocks', 'array');
  add(has('anchor'), 'anchor');
  add(has('ariaLabel'), 'ariaLabel');
  add(supports.customClassName !== false, 'className');
  add(has('border', 'color'), 'borderColor');
  add(hasStyleSupport(supports) || supports.customCSS !== false, 'style', 'object');
  add(has('layout'), 'layout', 'object');
  add(true, 'metadata', 'object');
  return all;
}
