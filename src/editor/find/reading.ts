import { blockElements } from '../../html/elements.js';
import { parseInline } from '../../rich-text/parse.js';

/** What a value says, with the offsets that a field would give it. */
export interface Reading {
  text: string;
  /** The offsets at which one paragraph, cell or item ends and another starts. */
  breaks: readonly number[];
  images: readonly { at: number; alt: string }[];
}

const isParagraph = (name: string) => blockElements.has(name) || /^(td|th|caption)$/.test(name);

export function readHtml(html: string, preserveWhiteSpace = false): Reading {
  const breaks = [];
  const images = [];
  let text = '';
  let paragraph;
  for (const { content, wrappers } of parseInline(html, preserveWhiteSpace).pieces) {
    const around = wrappers.findLast(({ name }) => isParagraph(name));
    if (around !== paragraph && text) breaks.push(text.length);
    paragraph = around;
    if (typeof content === 'string') text += content;
    else {
      const { alt } = content.attributes;
      if (content.name === 'img' && alt) images.push({ at: text.length, alt });
      text += content.name === 'br' ? '\n' : '\ufffc';
    }
  }
  return { text, breaks, images };
}

/** The words of a reading, with a space wherever something else parts them. */
export function toWords({ text, breaks }: Reading): string {
  const parts = [0, ...breaks].map((start, index) => text.slice(start, breaks[index]));
  return parts.join(' ').replace(/[\ufffc\n]/g, ' ');
}
