import { escapeText } from '../../html/escape.js';

/** Longer text is pasted plain, since Markdown's emphasis can take quadratic time to read. */
const MAX_LENGTH = 200_000;

const SIGNS = [
  /^#{1,6} \S/m,
  /^(?:```|~~~)/m,
  /^> \S/m,
  /^ {0,3}(?:[-*+]|\d{1,9}[.)]) \S.*\r?\n(?:\r?\n)?[ \t]*(?:[-*+]|\d{1,9}[.)]) \S/m,
  /^\|? ?:?-{3,}:? ?\|/m,
  /\[[^[\]\n]{0,300}\]\((?:https?:|mailto:|[/#])/,
  /(?:^|[\s(])(\*\*|~~|`)[^\s*~`][^\n*~`]{0,300}\1/,
];

/** Whether plain text has a mark that prose would hardly have by chance. A lone `*` or `_` is not one. */
export const looksLikeMarkdown = (text: string): boolean =>
  text.length <= MAX_LENGTH && SIGNS.some((sign) => sign.test(text));

type Convert = (markdown: string) => string;

let convert: Convert | undefined;

/** The converter, if it has been loaded. Its HTML is not safe until it is cleaned. */
export const getMarkdown = (): Convert | undefined => convert;

export async function loadMarkdown(): Promise<Convert> {
  const { Marked } = await import('marked');
  const isTag =
    /^\s*<(?:!--|\/?(?:a|b|i|s|p|br|hr|em|strong|code|kbd|su[bp]|del|img|div|span|h[1-6]|[uo]l|li|pre|blockquote|table|t[rdh]|details|summary|figure|script|style|iframe)[\s/>])/i;
  const marked = new Marked({
    breaks: true,
    renderer: {
      // `List<Item>` in a sentence is text, and would vanish as an element.
      html: ({ text }) => (isTag.test(text) ? text : escapeText(text)),
      checkbox: ({ checked }) => (checked ? '☑ ' : '☐ '),
    },
  });
  return (convert = (markdown) => marked.parse(markdown.replace(/^\ufeff/, ''), { async: false }));
}
