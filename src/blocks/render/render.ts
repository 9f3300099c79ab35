import { fingerprint } from '../../html/fingerprint.js';
import { sealHtml } from '../../html/seal.js';
import { writeElement } from '../html/write-element.js';
import { isRecord, own } from '../json-value.js';
import { resolveKeptFiles, resolverIn, type FileResolver } from '../kept-files.js';
import { checkBlockDepth, checkMarkup } from '../limits.js';
import { messageOf } from '../message-of.js';
import { requirements } from '../requirements.js';
import type { Sources } from '../sources.js';
import { getSupportedProps } from '../supports/index.js';
import { toTheme, type Theme } from '../theme/index.js';
import type { Block, BlockRenderProps, BlockType, Rendered } from '../types.js';
import { BlockStyles } from './block-styles.js';
import { Expansion } from './expansion.js';
import { OVERRIDES, withOverrides } from '../overrides.js';
import { isWithheld, needsCallback, readOwnHtml } from './own-html.js';
import { TrustedHtml } from './trusted.js';
import { addToWrapper } from './wrapper.js';

type Context = Record<string, unknown>;
type RenderCallback = (props: BlockRenderProps) => Rendered | Promise<Rendered>;

export interface RenderOptions extends Sources {
  /** Callbacks by block name. Each is used in place of the type's own `render`, and needs no registered type. */
  render?: Record<string, RenderCallback>;
  /** The context that top-level blocks are given, such as `{ postId: 7 }`. Default: none. */
  context?: Context;
  /** A theme, or a theme.json, for its layout and fluid typography settings. Default: none. */
  theme?: Theme | object;
  /** Whether to remove all that could run script, from the post and from what callbacks do not vouch for. Default: true. */
  sanitize?: boolean;
  /** Takes the CSS that the blocks need. Default: none, and it goes in a `<style>` element before them. */
  onStyles?: (css: string) => void;
  /** Gives the published address of a file that has a `quoin-file:` one. Default: the storage's `media.resolve`. */
  resolveFile?: FileResolver;
}

function checkOptions(options: RenderOptions): void {
  const need = requirements('render');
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
  const { storage, dataSource = {}, resolveEmbed } = options;
  need(
    storage === undefined || typeof storage?.get === 'function',
    'storage',
    'an object with a "get" method',
  );
  need(
    typeof dataSource === 'object' && dataSource !== null && !Array.isArray(dataSource),
    'dataSource',
    'an object',
  );
  for (const name of ['getPosts', 'getCategories', 'renderBlock'] as const)
    need(/^(?:undefined|function)$/.test(typeof dataSource[name]), `dataSource.${name}`, 'a function');
  need(resolveEmbed === undefined || typeof resolveEmbed === 'function', 'resolveEmbed', 'a function');
  need(/^(?:undefined|function)$/.test(typeof options.resolveFile), 'resolveFile', 'a function');
}

/** Where a block is in the post that is being rendered. */
interface Site {
  context: Context;
  depth: number;
  /** The keys of the stored markup round it. */
  within: readonly string[];
  id: string;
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
    if (isRecord(html) && '$$typeof' in html) html = writeElement(html, '');
  } catch (cause) {
    throw new Error(`${subject} failed: ${messageOf(cause)}`, {
      cause,
    });
  }
  if (typeof html !== 'string')
    throw new TypeError(`${subject} must give an element or a string of HTML, not ${typeof html}.`);
  return sealHtml([html]).join('');
}

interface Registry {
  parse(markup: string): Block[];
  serialize(blocks: readonly Block[]): string;
  getBlockType(name: string): BlockType | undefined;
}

/** Changes a block's HTML, before it is sanitised. `withClass` gives it with a class on its outermost element. */
export type Dress = (block: Block, html: string, withClass: (name: string) => string) => string;

/** The HTML of a post as its readers get it. Only the editor's preview gives `dress`. */
export async function render(
  markup: string,
  options: RenderOptions = {},
  registry: Registry,
  dress?: Dress,
): Promise<string> {
  checkOptions(options);
  const { storage, dataSource, resolveEmbed } = options;
  const sources = { storage, dataSource, resolveEmbed };
  const styles = new BlockStyles(options.theme ? toTheme(options.theme) : undefined);
  const trusted = new TrustedHtml();
  const expansion = new Expansion();

  function trustHtml(html: string): string {
    if (typeof html !== 'string') throw new TypeError(`trustHtml takes a string, not ${typeof html}.`);
    return options.sanitize === false ? html : trusted.hold(html);
  }

  // Styles are noted before the first await, so their order does not depend on which callback ends first.
  async function renderBlock(
    block: Block,
    saved: string[],
    { context, depth, within, id }: Site,
  ): Promise<string> {
    checkBlockDepth(depth);
    const { name, attributes, source } = block;
    if (isWithheld(block)) return '';
    const type = registry.getBlockType(name);
    const callback = own(options.render ?? {}, name) ?? type?.render?.bind(type);
    if (!callback && (source?.isVoid || needsCallback(name))) return '';

    const additions = styles.add(block, type, depth);
    // The saved HTML has places for the inner blocks that it was saved with, whatever `migrate` made of them.
    const children = source?.deprecation?.innerBlocks?.before ?? block.innerBlocks;
    const inside = { context: provide(context, block, type), depth: depth + 1, within };
    const inner = await renderList(children, { ...inside, id });
    const [head = '', ...pieces] = saved;
    const rest = pieces.reduce((html, piece, index) => html + inner[index] + piece, '');
    if (!callback) return addToWrapper(head, additions) + rest;

    // A block that saves no wrapper of its own has its layout on the one that the callback gives it.
    const hasWrapper = /<[a-z]/i.test(head);
    const layout = additions.inner;
    const content = addToWrapper(head, { outer: [], inner: hasWrapper ? layout : [] }) + rest;
    let count = children.length;
    async function renderMarkup(stored: string, key: string) {
      if (typeof stored !== 'string' || typeof key !== 'string')
        throw new TypeError('renderMarkup takes two strings: the markup, and a key that names it.');
      if (within.includes(key)) return '';
      expansion.add(stored, within.length);
      return renderPost(stored, { ...inside, within: [...within, key], id: `${id}-${count++}` });
    }
    const props = { attributes, content, context: consume(context, type), block, sources, renderMarkup };
    if (expansion.refusal) return '';
    const blockProps = getSupportedProps(type ?? { name, supports: {} }, attributes);
    const html = await call(callback, { ...props, blockProps, trustHtml, uniqueId: id });
    return trusted.addToWrapper(html, {
      ...additions,
      outer: [...additions.outer, ...(hasWrapper ? [] : layout)],
      inner: [],
    });
  }

  function renderList(blocks: readonly Block[], site: Site): Promise<string[]> {
    const saved = readOwnHtml(blocks);
    return Promise.all(
      blocks.map(async (block, index) => {
        const html = await renderBlock(block, saved[index] ?? [], { ...site, id: `${site.id}-${index}` });
        const withClass = (name: string) => trusted.addToWrapper(html, { outer: [name], inner: [] });
        return dress && html ? dress(block, html, withClass) : html;
      }),
    );
  }

  async function renderPost(post: string, site: Site): Promise<string> {
    const stored = registry.parse(post);
    const overridden = withOverrides(stored, site.context[OVERRIDES], registry);
    const blocks = overridden === stored ? stored : registry.parse(registry.serialize(overridden));
    const parts = await renderList(blocks, site);
    return parts.map((part, index) => (blocks[index]?.source?.place.gap ?? '') + part).join('');
  }

  checkMarkup(markup);
  const top = { context: options.context ?? {}, depth: 0, within: [], id: `quoin-${fingerprint(markup)}` };
  // A limit is reported as itself, whether the callbacks round it passed it on or caught it.
  const whole = await renderPost(markup, top).finally(() => expansion.check());
  // Once, as a whole: a wrapper's tags lie on both sides of its inner blocks.
  const safe = (options.sanitize === false ? whole : trusted.sanitize(whole)).trim();
  const resolveFile = options.resolveFile ?? resolverIn(storage);
  const html = await resolveKeptFiles(safe, resolveFile);
  const css = await resolveKeptFiles(styles.css, resolveFile);
  options.onStyles?.(css);
  return css && !options.onStyles ? `<style>${css}</style>\n${html}` : html;
}
