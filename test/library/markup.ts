import { block, coreRegistry, post } from '../editor/markup.js';

export { block, coreRegistry, h, p, post } from '../editor/markup.js';

export const button = (text, link = '') =>
  block(
    'button',
    `<div class="wp-block-button"><a class="wp-block-button__link wp-element-button"${link && ` ${link}`}>${text}</a></div>`,
  );

export const buttons = (...inner) =>
  block('buttons', `<div class="wp-block-buttons">${post(...inner)}</div>`);

export const group = (...inner) => block('group', `<div class="wp-block-group">${post(...inner)}</div>`);

export const registry = coreRegistry();

export const read = (markup) => registry.parse(markup)[0];

/** The markup of one block after a change to its attributes. */
export function edit(markup, changes) {
  const first = read(markup);
  return registry.serialize([{ ...first, attributes: { ...first.attributes, ...changes } }]);
}
