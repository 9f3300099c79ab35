import { sanitizeForPublishing } from '../../html/sanitize.js';
import { findDelimiters } from '../grammar/delimiter.js';
import { getAt, isRecord, own } from '../json-value.js';
import type { Sources } from '../sources.js';
import { toTheme, type Theme } from '../theme/index.js';
import type { Block, BlockRenderProps, BlockType } from '../types.js';
import { BlockStyles } from './block-styles.js';
import { addToWrapper } from './wrapper.js';

type Context = Record<string, unknown>;
type RenderCallback = (props: BlockRenderProps) => string | Promise<string>;

export interface RenderOptions extends Sources {
  /** Callbacks by block name. Each is used in place of the type's own `render`, and needs no registered type. */
  render?: Record<string, RenderCallback>;
  /** The context that top-level blocks are given, such as `{ postId: 7 }`. Default: none. */
  context?: Context;
  /** A theme, or a theme.json, for its layout and fluid typography settings. Default: none. */
  theme?: Theme | object;
  /** Whether to remove all that could run script, from the post and from what callbacks return. Default: true. */
  sanitize?: boolean;
  /** Takes the CSS that the blocks need. Default: none, and it goes in a `<style>` element before them. */
  onStyles?: (css: string) => void;
}

function checkOptions(options: RenderOptions): void {
  const need = (isMet: boolean, field: string, expected: string) => {
    if (!isMet) throw new TypeError(`render: "${field}" must be ${expected}.`);
  };
  need(isRecord(options), 'options', 'an object');
  const { render = {}, context = {}, sanitize = true, onStyles } = options;
  need(isRecord(render), 'render', 'an object with a function for each block name');
  for (const [name, callback] of Object.entries(render)) {
    need(name.includes('/'), `render.${name}`, `given with its namespace, such as "core/${name}"`);
    need(typeof callback === 'function', `render.${name}`, 'a function');
  }
  need(isRecord(context), 'context', 'an object');
  need(typeof sanitize === 'boolean', 'sanitize', 'true or false');
  need(onStyles === undefined || typeof onStyles === 'function', 'onStyles', 'a function');
}

/** A closer with nothing to close is left in the freeform HTML round it. */
function withoutDelimiters(html: string): string {
  let result = '';
  let position = 0;
  for (const { start, end } of findDelimiters(html)) {
    result += html.slice(position, start);
    position = end;
  }
  return result + html.slice(position);
}

function provide(context: Context, { attributes }: Block, type: BlockType | undefined): Context {
  const provided = Object.entries(type?.providesContext ?? {})
    .map(([name, attribute]) => [name, own(attributes, attribute)] as const)
    .filter(([, value]) => value !== undefined);
  return provided.length ? { ...context, ...Object.fromEntries(provided) } : context;
}

/** A block with no type has no `usesContext` to ask with, so it is given all there is. */
function consume(context: Context, type: BlockType | undefined): Context {
  return Object.fromEntries(
    Object.entries(context).filter(([name]) => !type || type.usesContext?.includes(name)),
  );
}

async function call(callback: RenderCallback, props: BlockRenderProps): Promise<string> {
  const subject = `Block "${props.block.name}": its render callback`;
  let html: unknown;
  try {
    html = (await callback(props)) ?? '';
  } catch (cause) {
    throw new Error(`${subject} failed: ${cause instanceof Error ? cause.message : String(cause)}`, {
      cause,
    });
  }
  if (typeof html !== 'string')
    throw new TypeError(`${subject} must give a string of HTML, not ${typeof html}.`);
  return html;
}

/** The HTML of a post as its readers get it. */
export async function render(
  markup: string,
  options: RenderOptions = {},
  registry: { parse(markup: string): Block[]; getBlockType(name: string): BlockType | undefined },
): Promise<string> {
  checkOptions(options);
  const { storage, dataSource, resolveEmbed } = options;
  const sources = { storage, dataSource, resolveEmbed };
  const styles = new BlockStyles(options.theme ? toTheme(options.theme) : undefined);

  // Styles are noted before the first await, so their order does not depend on which callback ends first.
  async function renderBlock(
    block: Block,
    context: Context,
    depth: number,
    within: string[],
  ): Promise<string> {
    const { name, attributes, source } = block;
    if (getAt(attributes, 'metadata.blockVisibility') === false) return '';
    const type = registry.getBlockType(name);
    const callback = own(options.render ?? {}, name) ?? type?.render?.bind(type);
    if (source?.isVoid && !callback) return '';

    const additions = styles.add(block, type, depth);
    // The saved HTML has places for the inner blocks that it was saved with, whatever `migrate` made of them.
    const children = source?.deprecation?.innerBlocks?.before ?? block.innerBlocks;
    const innerContext = provide(context, block, type);
    const inner = await Promise.all(
      children.map((child) => renderBlock(child, innerContext, depth + 1, within)),
    );
    const [head = '', ...pieces] = (source?.pieces ?? []).map(withoutDelimiters);
    const rest = pieces.reduce((html, piece, index) => html + inner[index] + piece, '');
    if (!callback) return addToWrapper(head, additions) + rest;

    // A block that saves no wrapper of its own has its layout on the one that the callback gives it.
    const hasWrapper = /<[a-z]/i.test(head);
    const layout = additions.inner;
    const content = addToWrapper(head, { outer: [], inner: hasWrapper ? layout : [] }) + rest;
    const renderMarkup = async (stored: string, key: string) =>
      within.includes(key) ? '' : renderPost(stored, innerContext, depth + 1, [...within, key]);
    const props = { attributes, content, context: consume(context, type), block, sources, renderMarkup };
    const html = await call(callback, props);
    return addToWrapper(html, {
      ...additions,
      outer: [...additions.outer, ...(hasWrapper ? [] : layout)],
      inner: [],
    });
  }

  async function renderPost(
    post: string,
    context: Context,
    depth: number,
    within: string[],
  ): Promise<string> {
    const blocks = registry.parse(post);
    const parts = await Promise.all(blocks.map((block) => renderBlock(block, context, depth, within)));
    return parts.map((part, index) => (blocks[index]?.source?.place.gap ?? '') + part).join('');
  }

  const whole = await renderPost(markup, options.context ?? {}, 0, []);
  // Once, as a whole: a wrapper's tags lie on both sides of its inner blocks.
  const html = (options.sanitize === false ? whole : sanitizeForPublishing(whole)).trim();
  const { css } = styles;
  options.onStyles?.(css);
  return css && !options.onStyles ? `<style>${css}</style>\n${html}` : html;
}
