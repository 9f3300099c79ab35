import { escapeText } from '../../html/escape.js';

// Patterns are written as text, and not made by a registry, so that they do not depend on what it holds.

export const join = (...blocks: string[]) => blocks.join('\n\n');

function block(name: string, attributes: object, html: string): string {
  const json = Object.keys(attributes).length > 0 ? `${JSON.stringify(attributes)} ` : '';
  return `<!-- wp:${name} ${json}-->\n${html}\n<!-- /wp:${name} -->`;
}

/** Attributes for a block's `style`, with the declarations that it saves for them. */
export interface Look {
  style: object;
  css: string;
}

const styled = (look?: Look) => (look?.css ? ` style="${look.css}"` : '');

export const paragraph = (text: string, look?: Look) =>
  block('paragraph', look ? { style: look.style } : {}, `<p${styled(look)}>${escapeText(text)}</p>`);

export const heading = (level: 2 | 3, text: string, look?: Look) =>
  block(
    'heading',
    { ...(level !== 2 && { level }), ...(look && { style: look.style }) },
    `<h${level} class="wp-block-heading"${styled(look)}>${escapeText(text)}</h${level}>`,
  );

export const list = (...items: string[]) =>
  block(
    'list',
    {},
    `<ul class="wp-block-list">${join(...items.map((item) => block('list-item', {}, `<li>${escapeText(item)}</li>`)))}</ul>`,
  );

export const group = (look: Look, ...inner: string[]) =>
  block('group', { style: look.style }, `<div class="wp-block-group"${styled(look)}>${join(...inner)}</div>`);

export const columns = (...all: string[]) =>
  block('columns', {}, `<div class="wp-block-columns">${join(...all)}</div>`);

export const column = (look: Look, ...inner: string[]) =>
  block(
    'column',
    { style: look.style },
    `<div class="wp-block-column"${styled(look)}>${join(...inner)}</div>`,
  );

/** It has no address: the writer gives it one. Its outline takes the colour of the text round it. */
export function button(text: string): string {
  const link = `<a class="wp-block-button__link wp-element-button">${escapeText(text)}</a>`;
  const className = 'is-style-outline';
  const only = block('button', { className }, `<div class="wp-block-button ${className}">${link}</div>`);
  return block('buttons', {}, `<div class="wp-block-buttons">${only}</div>`);
}

/** A rounded panel. It sets both of its colours, so that it reads the same on any page. */
export function panel(colors: { text: string; background: string }, size: string, ...inner: string[]) {
  const side = 'clamp(1.25rem, 6%, 3rem)';
  const style = {
    color: colors,
    // A theme may colour headings and links for its own page.
    elements: { heading: { color: { text: colors.text } }, link: { color: { text: colors.text } } },
    border: { radius: '12px' },
    spacing: { padding: { top: size, right: side, bottom: size, left: side }, blockGap: '1rem' },
  };
  const css = `border-radius:12px;color:${colors.text};background-color:${colors.background};padding-top:${size};padding-right:${side};padding-bottom:${size};padding-left:${side}`;
  const html = `<div class="wp-block-group has-text-color has-background has-link-color" style="${css}">${join(...inner)}</div>`;
  return block('group', { style }, html);
}
