import { readFileSync } from 'node:fs';
import type { Theme } from '../blocks/theme/index.js';
import { escapeText, startTag } from '../html/escape.js';

/** For a page with no theme of its own: a readable column. */
export const PLAIN_THEME = {
  version: 3,
  settings: {
    appearanceTools: true,
    useRootPaddingAwareAlignments: true,
    layout: { contentSize: '42rem', wideSize: '72rem' },
  },
  styles: {
    spacing: { blockGap: '1.25rem', padding: { top: '2rem', right: '1rem', bottom: '2rem', left: '1rem' } },
    typography: { fontFamily: 'system-ui, sans-serif', fontSize: '1.125rem', lineHeight: '1.6' },
    elements: { heading: { typography: { lineHeight: '1.2' } } },
  },
};

interface Page {
  title: string;
  lang: string;
  theme: Theme;
  /** The theme's stylesheet, then the post's. */
  css: string;
  html: string;
}

const RIGHT_TO_LEFT = /^(?:Arab|Hebr|Thaa|Nkoo|Syrc|Adlm|Rohg)$/;

/** A whole document round a rendered post. */
export function writePage({ title, lang, theme, css, html }: Page): string {
  const contentCss = readFileSync(new URL('../content.css', import.meta.url), 'utf8');
  const dir = RIGHT_TO_LEFT.test(new Intl.Locale(lang).maximize().script ?? '') ? 'rtl' : 'ltr';
  const padding = theme.getSetting('useRootPaddingAwareAlignments') ? ' has-global-padding' : '';
  return `<!doctype html>
${startTag('html', { lang, dir })}
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeText(title)}</title>
<style>
body{margin:0}
${contentCss}${css}
</style>
</head>
<body class="quoin-content">
<main class="is-layout-constrained${padding}">
${html}
</main>
</body>
</html>`;
}
