import { sanitizeForEditor } from '../../html/sanitize.js';
import type { EditorController } from '../controller.js';
import { resolverOf } from '../media/kept-files.js';

interface RenderedPreview {
  html: string;
  /** The rules of its blocks' layouts and colours. */
  css: string;
}

/** Markup as readers would get it, but held inside its own box. Embeds are not looked up for a glance. */
export async function renderPreview(editor: EditorController, markup: string): Promise<RenderedPreview> {
  const { theme, storage, dataSource } = editor.settings.get();
  let css = '';
  const onStyles = (rules: string) => (css = rules);
  const html = await editor.state.registry.render(markup, {
    theme,
    storage,
    dataSource,
    onStyles,
    resolveFile: resolverOf(editor),
  });
  return { html: sanitizeForEditor(html), css };
}

// React 18 and 19 disagree on how this attribute is written.
export const makeInert = (element: HTMLElement | null) => element?.setAttribute('inert', '');
