// What makes alt text, link text, a heading or a table poor. The audit asks this of pages too, so it takes only plain values.
import { __ } from '../i18n/translate.js';
import { fileNameOf } from './elements.js';
import { isListed, plainWords } from './word-list.js';

const EXTENSION = /\.(?:a?png|avif|bmp|gif|hei[cf]|jpe?g|svg|tiff?|webp)$/i;
const CAMERA_NAME =
  /^(?:(?:img|dsc[fn]?|dcim|pxl|mvimg|gopr|dji)[\s_-]*\d[\d\s_-]*|screen ?shot[\s_-]*\d{4}-\d\d-\d\d.*)$/i;

/** Without the picture's `address`, it goes by the look of the text alone. */
export function isFileName(alt: string, address = ''): boolean {
  if (CAMERA_NAME.test(alt) || (EXTENSION.test(alt) && alt.split(' ').length <= 6)) return true;
  // "Lighthouse" may well describe lighthouse.jpg, but nobody writes "red-lighthouse-2".
  const stem = fileNameOf(address).replace(EXTENSION, '');
  const names = [stem, stem.replace(/-(?:\d+x\d+|scaled)$/, '')];
  return (
    /^[^\sA-Z]*-\S*$|^\S*_\S*$/.test(alt) && names.some((name) => name.toLowerCase() === alt.toLowerCase())
  );
}

const fillerWords = () =>
  // translators: Alt text that says nothing, with commas between. List what authors write in your language, and keep any English that they use.
  __(
    'image, img, picture, pic, photo, photograph, graphic, icon, logo, banner, thumbnail, screenshot, an image, a picture, a photo, alt, alt text, image description, description, placeholder, untitled, spacer, blank, null, undefined, todo, tbd',
    'quoin',
  );

export const isFiller = (alt: string, list = fillerWords()) =>
  /^[\s.,_*?-]+$/.test(alt) || isListed(plainWords(alt).replace(/ ?\d+$/, ''), list);

const vagueWords = () =>
  // translators: Link text that does not say where it leads, with commas between. List what authors write in your language, and keep any English that they use.
  __(
    'click here, click, tap here, here, this, this link, this page, link, button, more, read more, learn more, see more, view more, find out more, more info, more information, more details, details, click here for more, continue reading, read on, go',
    'quoin',
  );

export const isVague = (name: string, list = vagueWords()) => isListed(name, list);

export const headingLevel = (tag: string, ariaLevel: unknown) => Number(ariaLevel) || Number(tag[1]) || 2;

export const skipsLevel = (level: number, previous: number) => level > previous + 1;

export const isHeaderCell = (tag: string, role: unknown) =>
  tag === 'th' || role === 'columnheader' || role === 'rowheader';

/** Whether a table needs headers, and has none that say anything. */
export function lacksHeaders<Cell>(
  rows: Cell[][],
  hasText: (cell: Cell) => boolean,
  isHeader: (cell: Cell) => boolean,
): boolean {
  const filled = rows.flat().filter(hasText);
  // One row or one column reads well enough in order.
  const isGrid = rows.length > 1 && rows.some((cells) => cells.length > 1);
  return isGrid && filled.length > 0 && !filled.some(isHeader);
}
