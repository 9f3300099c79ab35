import { isRtlAt } from '../../a11y/direction.js';
import { FREEFORM } from '../../blocks/freeform.js';
import type { BlockRegistry } from '../../blocks/index.js';
import { render, type Dress } from '../../blocks/render/render.js';
import { escapeAttribute, escapeText, startTag } from '../../html/escape.js';
import { styleWithoutReferrer } from '../../html/referrer.js';
import { sealHtml } from '../../html/seal.js';
import { textOfHtml } from '../../html/text.js';
import type { EditorController } from '../controller.js';
import { getCanvasStylesheet } from '../inspector/canvas-stylesheet.js';
import { resolverOf } from '../media/kept-files.js';

const style = (css: string, attributes = {}) =>
  `${startTag('style', attributes)}${css.replaceAll('</', '<\\/')}</style>`;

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

/** Not every browser lists the variables that an element inherits. */
const CONTENT_VARIABLES = ['width', 'wide-width', 'font-family', 'font-size'].map(
  (name) => `--quoin-content-${name}`,
);

/** The host may have set our variables on any element round the editor. */
function copyVariables(near: Element): string {
  const computed = near.ownerDocument.defaultView?.getComputedStyle(near);
  return [...new Set([...CONTENT_VARIABLES, ...Array.from(computed ?? [])])]
    .filter((name) => name.startsWith('--quoin-') && computed?.getPropertyValue(name))
    .map((name) => `${name}:${computed?.getPropertyValue(name)}`)
    .join(';');
}

/** Gives blocks the classes that they have in the canvas. The sanitiser would take those, so `prefix` stands for ours. */
function dressAsInCanvas(registry: BlockRegistry, prefix: string): Dress {
  return ({ name, innerBlocks }, html, withClass) => {
    const isStatic = name === FREEFORM || name === 'core/html' || !registry.getBlockType(name)?.edit;
    if (!isStatic || innerBlocks.length > 0) return withClass(`${prefix}block`);
    // It may open an element that a later block closes.
    if (sealHtml([html])[0] !== html) return html;
    return `<div class="${prefix}block"><div class="${prefix}static-block__html">${html}</div></div>`;
  };
}

/** The post as it would be published, in the canvas's styles, as a document for a frame that stands at `near`. */
export async function writePreviewPage(
  editor: EditorController,
  near: Element,
  title: string,
): Promise<string> {
  const { registry } = editor.state;
  const { theme, storage, dataSource, resolveEmbed } = editor.settings.get();
  const sheet = getCanvasStylesheet(theme, registry, '[data-quoin-styles]');
  let { css } = sheet;
  const options = {
    theme,
    storage,
    dataSource,
    resolveEmbed,
    resolveFile: resolverOf(editor),
    onStyles: (rules: string) => (css += rules),
  };
  const prefix = `q${crypto.getRandomValues(new Uint32Array(2)).join('')}-`;
  const rendered = await render(
    editor.post.getMarkup(),
    options,
    registry,
    dressAsInCanvas(registry, prefix),
  );
  // A style attribute does not follow its page's referrer policy in every browser.
  const html = rendered
    .replaceAll(prefix, 'quoin-')
    .replace(
      /(<[^<>]* style=")([^"]*)/g,
      (_all, before: string, value: string) =>
        before + escapeAttribute(styleWithoutReferrer(textOfHtml(value))),
    );
  const heading = editor.post.text.get().title;
  const inherited = (name: string) => near.closest(`[${name}]`)?.getAttribute(name);
  const root = {
    lang: inherited('lang') ?? near.ownerDocument.documentElement.lang,
    dir: isRtlAt(near) ? 'rtl' : 'ltr',
    class: 'quoin-preview-page',
    'data-quoin-theme': inherited('data-quoin-theme') ?? 'light',
    style: copyVariables(near),
  };
  // The sandbox opens no windows, so with this target a link leads nowhere even if no listener stops it.
  return `<!doctype html>${startTag('html', root)}<head><meta charset="utf-8"><title>${escapeText(title)}</title>
<base target="_blank">${copyStylesheets(near)}<meta name="referrer" content="no-referrer"></head>
<body class="quoin-ui quoin-editor-provider"><div class="quoin-canvas">${style(css, { 'data-quoin-styles': '' })}
${heading && `<div class="quoin-canvas__title"><h1 class="quoin-title__box">${escapeText(heading)}</h1></div>`}
<div class="quoin-canvas__content quoin-content quoin-top-level"${sheet.isPainted ? ' data-painted' : ''}>${html}</div></div></body></html>`;
}
