import { isRtlAt } from '../../a11y/direction.js';
import { escapeText, startTag } from '../../html/escape.js';
import type { EditorController } from '../controller.js';
import { resolverOf } from '../media/kept-files.js';

const style = (css: string) => `<style>${css.replaceAll('</', '<\\/')}</style>`;

/** The page's stylesheets, since `quoin/content.css` and the host's own rules for posts are among them. */
function copyStylesheets(near: Element): string {
  const root = near.getRootNode() as Document | ShadowRoot;
  return [...root.styleSheets, ...(root.adoptedStyleSheets ?? [])]
    .filter(({ disabled, media }) => !disabled && media.mediaText !== 'print')
    .map((sheet) =>
      sheet.href
        ? startTag('link', { rel: 'stylesheet', href: sheet.href })
        : style([...sheet.cssRules].map(({ cssText }) => cssText).join('')),
    )
    .join('');
}

/** The post as it would be published, as a document for a frame that stands at `near`. */
export async function writePreviewPage(
  editor: EditorController,
  near: Element,
  title: string,
): Promise<string> {
  const { registry } = editor.state;
  const { theme, storage, dataSource, resolveEmbed } = editor.settings.get();
  let css = theme.getStylesheet({ registry });
  const html = await registry.render(editor.post.getMarkup(), {
    theme,
    storage,
    dataSource,
    resolveEmbed,
    resolveFile: resolverOf(editor),
    onStyles: (rules) => (css += rules),
  });
  const heading = editor.post.text.get().title;
  const inherited = (name: string) => near.closest(`[${name}]`)?.getAttribute(name);
  const root = {
    lang: inherited('lang') ?? near.ownerDocument.documentElement.lang,
    dir: isRtlAt(near) ? 'rtl' : 'ltr',
    class: 'quoin-preview-page',
    'data-quoin-theme': inherited('data-quoin-theme') ?? 'light',
  };
  const layout = theme.getSetting('layout.contentSize')
    ? 'is-layout-constrained'
    : 'quoin-preview-page__column';
  const padding = theme.getSetting('useRootPaddingAwareAlignments') ? ' has-global-padding' : '';
  // The sandbox opens no windows, so with this target a link leads nowhere even if no listener stops it.
  return `<!doctype html>${startTag('html', root)}<head><meta charset="utf-8"><title>${escapeText(title)}</title>
<base target="_blank">${copyStylesheets(near)}${style(css)}</head>
<body class="quoin-content"><div class="${layout}${padding}">${heading && `<h1 class="wp-block-post-title">${escapeText(heading)}</h1>`}${html}</div></body></html>`;
}
