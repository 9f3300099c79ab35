import type { ThemeData } from './read-theme.js';
import type { Sheet } from './sheet.js';
import type { StylesheetOptions } from './types.js';

/** What each part of a stylesheet is written from, and to. */
export interface Writing extends ThemeData, Pick<StylesheetOptions, 'registry' | 'baseUrl'> {
  sheet: Sheet;
  getSetting(path: string, blockName?: string): unknown;
}

/** The address of a font or a picture. One in the theme's own folder has none until that folder's is given. */
export function locate({ baseUrl, sheet }: Writing, url: string): string | undefined {
  if (!url.startsWith('file:./')) return url;
  if (baseUrl !== undefined) return baseUrl.replace(/[^/]$/, '$&/') + url.slice('file:./'.length);
  sheet.skip('file:./', 'a font or picture in the theme’s folder needs a base URL');
  return undefined;
}
