import { Box, CodeXml } from 'lucide-react';
import { createElement } from 'react';
import { FREEFORM } from '../blocks/freeform.js';
import type { BlockIcon, BlockRegistry, BlockType, BlockVariation } from '../blocks/index.js';
import { __, _x } from '../i18n/index.js';
import { lookups } from '../i18n/translate.js';
import { Icon, type IconSource } from '../index.js';
import { getServerBlockTitle } from './server-block-titles.js';

/** A text from `block.json`, in the block's own text domain and the context that WordPress gives it. */
export function translateMetadata(
  type: BlockType | undefined,
  part: 'title' | 'description' | 'keyword' | 'style label' | 'variation title' | 'variation description',
  text: string,
): string {
  return lookups.get(type?.textdomain ?? '')?.find(`block ${part}`, text) ?? text;
}

export const getVariationTitle = (type: BlockType | undefined, variation: BlockVariation | undefined) =>
  variation?.title && translateMetadata(type, 'variation title', variation.title);

/** A variation's description, or else its type's. */
export function getDescription(type: BlockType | undefined, variation: BlockVariation | undefined) {
  const text = variation?.description ?? type?.description;
  return (
    text && translateMetadata(type, variation?.description ? 'variation description' : 'description', text)
  );
}

/** What to call a block. One that is not registered goes by its name: `acme/price-table` is "Price table". */
export function getBlockTitle(registry: BlockRegistry, name: string): string {
  const type = registry.getBlockType(name);
  if (type) return translateMetadata(type, 'title', type.title);
  if (name === FREEFORM) return __('Classic content', 'quoin');
  if (name === 'core/html') return _x('Custom HTML', 'block title', 'quoin');
  const known = getServerBlockTitle(name);
  if (known) return known;
  const words = name.slice(name.indexOf('/') + 1).replace(/[-_]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** A string names one of WordPress's Dashicons, which we do not have. */
export function toIconSource(icon: BlockIcon | null | undefined): IconSource | undefined {
  if (!icon || typeof icon === 'string') return undefined;
  if (typeof icon === 'function' || !('src' in icon)) return icon;
  const { src, background, foreground } = icon;
  const style = { background, color: foreground };
  return createElement(Icon, { icon: toIconSource(src) ?? Box, className: 'quoin-block-icon', style });
}

export function getBlockIcon(registry: BlockRegistry, name: string): IconSource {
  return (
    toIconSource(registry.getBlockType(name)?.icon) ??
    (name === FREEFORM || name === 'core/html' ? CodeXml : Box)
  );
}
