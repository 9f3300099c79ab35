import type { BlockRegistry } from '../blocks/index.js';
import { audio } from './audio/index.js';
import { reusableBlock } from './block/index.js';
import { button } from './button/index.js';
import { buttons } from './buttons/index.js';
import { code } from './code/index.js';
import { column } from './column/index.js';
import { columns } from './columns/index.js';
import { cover } from './cover/index.js';
import { details } from './details/index.js';
import { embed } from './embed/index.js';
import { file } from './file/index.js';
import { classic } from './freeform/index.js';
import { gallery } from './gallery/index.js';
import { group } from './group/index.js';
import { heading } from './heading/index.js';
import { html } from './html/index.js';
import { image } from './image/index.js';
import { latestPosts } from './latest-posts/index.js';
import { list } from './list/index.js';
import { listItem } from './list-item/index.js';
import { mediaText } from './media-text/index.js';
import { more } from './more/index.js';
import { navigation } from './navigation/index.js';
import { navigationLink } from './navigation-link/index.js';
import { navigationSubmenu } from './navigation-submenu/index.js';
import { nextPage } from './nextpage/index.js';
import { paragraph } from './paragraph/index.js';
import { preformatted } from './preformatted/index.js';
import { pullquote } from './pullquote/index.js';
import { quote } from './quote/index.js';
import { search } from './search/index.js';
import { separator } from './separator/index.js';
import { shortcode } from './shortcode/index.js';
import { socialLink } from './social-link/index.js';
import { socialLinks } from './social-links/index.js';
import { spacer } from './spacer/index.js';
import { table } from './table/index.js';
import { verse } from './verse/index.js';
import { video } from './video/index.js';
import { registerCorePatterns } from './patterns/index.js';

/** Adds the library's blocks and patterns to a registry, or to the default one. A name that is taken is left alone. */
export function registerCoreBlocks(registry?: BlockRegistry): void {
  const text = [
    paragraph,
    heading,
    list,
    listItem,
    quote,
    code,
    details,
    preformatted,
    pullquote,
    table,
    verse,
    classic,
  ];
  const media = [image, gallery, audio, cover, file, mediaText, video, embed];
  const design = [group, columns, column, buttons, button, separator, spacer, more, nextPage];
  const widgets = [html, shortcode, latestPosts, search, socialLinks, socialLink];
  const stored = [reusableBlock, navigation, navigationLink, navigationSubmenu];
  for (const block of [...text, ...media, ...design, ...widgets, ...stored]) block.init(registry);
  registerCorePatterns(registry);
}
