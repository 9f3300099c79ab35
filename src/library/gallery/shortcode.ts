import type { Block } from '../../blocks/index.js';
import type { GalleryAttributes } from './save.js';

/** What a `[gallery]` shortcode asks for, if it stands alone and names its pictures. Any other needs its server. */
export function readShortcode(text: unknown) {
  const inside = /^\[gallery\s([^\]]{0,5000})\]$/.exec(String(text).trim())?.[1] ?? '';
  const pairs = [...inside.matchAll(/\b(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))/g)];
  const values = new Map(pairs.map(([, name = '', ...value]) => [name.toLowerCase(), value.find(Boolean)]));
  const ids = values.get('ids')?.match(/\d+/g)?.map(Number);
  if (!ids) return undefined;
  return {
    ids,
    columns: /^[1-8]$/.test(values.get('columns') ?? '') ? Number(values.get('columns')) : undefined,
    linkTo: values.get('link') === 'file' ? 'media' : 'none',
    randomOrder: values.get('orderby') === 'rand',
  };
}

/** The shortcode for a gallery, if all its pictures have numbers and it has no caption to lose. */
export function shortcodeOf({ columns, linkTo, caption }: GalleryAttributes, images: readonly Block[]) {
  const isPlain = ({ attributes }: Block) => Number.isInteger(attributes.id) && !attributes.caption;
  if (caption || images.length === 0 || !images.every(isPlain)) return undefined;
  const ids = images.map(({ attributes }) => attributes.id).join();
  // With no `link`, the shortcode links each picture to its own page.
  const link = linkTo === 'attachment' ? '' : ` link="${linkTo === 'media' ? 'file' : 'none'}"`;
  return `[gallery ids="${ids}"${columns ? ` columns="${columns}"` : ''}${link}]`;
}
