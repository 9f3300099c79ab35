import { createRegistry } from '../../src/blocks/index.js';
import { registerCoreBlocks } from '../../src/library/index.js';

export function coreRegistry() {
  const registry = createRegistry();
  registerCoreBlocks(registry);
  return registry;
}

export const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100"/>')}`;

export const block = (name, html, json = undefined) =>
  `<!-- wp:${name} ${json ? `${JSON.stringify(json)} ` : ''}-->\n${html}\n<!-- /wp:${name} -->`;

export const post = (...blocks) => blocks.join('\n\n');

export const p = (html) => block('paragraph', `<p>${html}</p>`);

export const h = (html, level = 2) =>
  block(
    'heading',
    `<h${level} class="wp-block-heading">${html}</h${level}>`,
    level === 2 ? undefined : { level },
  );

export const image = ({ url = PICTURE, alt = '', caption = '' } = {}) =>
  block(
    'image',
    `<figure class="wp-block-image"><img src="${url}" alt="${alt}"/>${caption && `<figcaption class="wp-element-caption">${caption}</figcaption>`}</figure>`,
  );

export const cover = (...inner) =>
  block(
    'cover',
    `<div class="wp-block-cover"><img class="wp-block-cover__image-background" alt="" src="${PICTURE}" data-object-fit="cover"/><span aria-hidden="true" class="wp-block-cover__background has-background-dim"></span><div class="wp-block-cover__inner-container">${post(...inner)}</div></div>`,
    { url: PICTURE, dimRatio: 50 },
  );

export const separator = block('separator', '<hr class="wp-block-separator has-alpha-channel-opacity"/>');

/** A block of a type that is not registered. */
export const unknown = block('acme/rule', '<hr class="wp-block-acme-rule"/>');

export const li = (html, ...lists) => block('list-item', `<li>${html}${post(...lists)}</li>`);

const toItems = (items) => post(...items.map((item) => (item.startsWith('<!--') ? item : li(item))));

/** Each item is its text, or an `li`. */
export const ul = (...items) => block('list', `<ul class="wp-block-list">${toItems(items)}</ul>`);

export const ol = (...items) =>
  block('list', `<ol class="wp-block-list">${toItems(items)}</ol>`, { ordered: true });

export const quote = (...inner) =>
  block('quote', `<blockquote class="wp-block-quote">${post(...inner)}</blockquote>`);

export const column = (...inner) => block('column', `<div class="wp-block-column">${post(...inner)}</div>`);

export const columns = (...inner) =>
  block('columns', `<div class="wp-block-columns">${post(...inner)}</div>`);
