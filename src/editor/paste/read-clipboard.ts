import { FREEFORM } from '../../blocks/freeform.js';
import type { Block, BlockRegistry } from '../../blocks/index.js';
import { __, sprintf } from '../../i18n/index.js';
import { readCopy } from '../../rich-text/clipboard.js';
import { serializeInline } from '../../rich-text/serialize.js';
import { fragmentOf, pastedHtml, readPastedText } from '../../rich-text/paste.js';
import { hasRefs } from '../../storage/foreign-refs.js';
import { createParagraph } from '../state/text-blocks.js';
import { cleanHtml } from './clean-html.js';
import type { Clip } from './clip.js';
import { framesAsAddresses } from './embeds.js';
import { findCopy, type Copy } from './last-copy.js';
import type { Loss } from './losses.js';
import { looksLikeMarkdown } from './markdown.js';

const MAX_BLOCKS = 10_000;

/** What is to be put in the post. */
export interface Pasted extends Pick<Copy, 'isPart'> {
  blocks: Block[];
  losses?: ReadonlySet<Loss>;
  /** Whether it is one stretch of text, which belongs in the line that it is pasted into. */
  isOneLine?: boolean;
  /** Whether it names stored content by id, and was not copied here. Markup does not say which site it is from. */
  hasUnknownRefs?: boolean;
}

const DELIMITER = /<!--\s+wp:[a-z]/;

function checkCount(count: number) {
  // translators: %d is a number of blocks.
  if (count > MAX_BLOCKS)
    throw new RangeError(sprintf(__('The limit is %d blocks at once.', 'quoin'), MAX_BLOCKS));
}

/** Block markup is taken as it is. Text that only mentions a delimiter is not markup. */
function findMarkup({ html, text }: Clip): string | undefined {
  const fragment = fragmentOf(html);
  if (DELIMITER.test(fragment) || findCopy(html)) return fragment;
  return /^\s*</.test(text) && DELIMITER.test(text) ? text : undefined;
}

export function readMarkup(registry: BlockRegistry, markup: string): Pasted {
  checkCount(markup.match(new RegExp(DELIMITER, 'g'))?.length ?? 0);
  const copy = findCopy(markup);
  return {
    blocks: registry.parse(markup).map((block) => registry.cloneBlock(block)),
    isPart: copy?.isPart,
    hasUnknownRefs: !copy && hasRefs(markup),
  };
}

export function readHtml(registry: BlockRegistry, source: string): Pasted {
  const { html, ...rest } = cleanHtml(framesAsAddresses(registry, source));
  checkCount(html.match(/<(?:p|h[1-6]|li|hr|pre|table|figure)[ >]/g)?.length ?? 0);
  return { blocks: registry.rawHandler({ HTML: html }), ...rest };
}

function asParagraphs(registry: BlockRegistry, paragraphs: readonly string[]): Pasted {
  checkCount(paragraphs.length);
  const toBlock = (content: string) =>
    createParagraph(registry, content)[0] ?? registry.createBlock(FREEFORM, { content });
  return { blocks: paragraphs.map(toBlock), isOneLine: paragraphs.length === 1 };
}

export const readText = (registry: BlockRegistry, text: string): Pasted =>
  asParagraphs(registry, readPastedText(text).map(pastedHtml));

export function readFieldCopy(registry: BlockRegistry, html: string): Pasted | undefined {
  const copy = readCopy(html, false);
  return copy && asParagraphs(registry, [serializeInline(copy)]);
}

/** Of the forms that a clipboard offers, the one to use. */
export function chooseForm(clip: Clip): {
  form: 'markup' | 'html' | 'markdown' | 'text' | 'files';
  source: string;
} {
  const { html, text, files } = clip;
  const markup = findMarkup(clip);
  if (markup) return { form: 'markup', source: markup };
  // Word and Excel send a picture of the copied text along with it.
  if (files.length > 0 && !/[^\s\ufffc]/.test(html && cleanHtml(html).html.replace(/<[^>]*>/g, '')))
    return { form: 'files', source: '' };
  // A code editor's HTML is only its colouring of the text.
  const isColouring = !/<(?:p|h[1-6]|li|table|pre|blockquote|a|img|b|strong|i|em|code)[\s>]/i.test(html);
  if (isColouring && looksLikeMarkdown(text)) return { form: 'markdown', source: text };
  return html ? { form: 'html', source: html } : { form: 'text', source: text };
}
