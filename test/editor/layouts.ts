import { block, post } from './markup.js';

export const group = (...inner) =>
  block('group', `<div class="wp-block-group">${post(...inner)}</div>`, { layout: { type: 'constrained' } });

export const column = (...inner) => block('column', `<div class="wp-block-column">${post(...inner)}</div>`);

export const columns = (...inner) =>
  block('columns', `<div class="wp-block-columns">${post(...inner)}</div>`);

export const locked = (html, lock) => block('paragraph', `<p>${html}</p>`, { lock });
