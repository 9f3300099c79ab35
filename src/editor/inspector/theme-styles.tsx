'use client';
import { useEffect, useId, useMemo, useSyncExternalStore } from 'react';
import { luminance } from '../../color/color.js';
import { parseColor } from '../../color/parse-color.js';
import { useEditor, useEditorState, useStore } from '../context.js';
import { getCanvasStylesheet } from './canvas-stylesheet.js';

/** Gives focus marks and placeholders the light or dark tokens that suit the theme's page. */
export function matchScheme(content: HTMLElement): () => void {
  content.dataset.quoinTheme = 'light';
  const { color, backgroundColor } = content.ownerDocument.defaultView?.getComputedStyle(content) ?? {};
  const [text, page] = [parseColor(color), parseColor(backgroundColor)];
  const isDark = (page && page.a > 0 && luminance(page) < 0.2) || (text && luminance(text) > 0.45);
  const parts = [content, content.parentElement?.querySelector(':scope > .quoin-canvas__title')];
  for (const part of parts) part?.setAttribute('data-quoin-theme', isDark ? 'dark' : 'light');
  return () => parts.forEach((part) => part?.removeAttribute('data-quoin-theme'));
}

/** The theme's stylesheet, for the content element after it and no other. Blocks' own rules win by coming later. */
export function ThemeStyles() {
  const { settings, view } = useEditor();
  const theme = useStore(settings, (current) => current.theme);
  const registry = useEditorState((state) => state.registry);
  const types = useSyncExternalStore(registry.subscribe, registry.getBlockTypes, registry.getBlockTypes);
  const id = useId().replace(/[^\w-]/g, '');
  const { css, isPainted } = useMemo(
    () => getCanvasStylesheet(theme, registry, `[data-quoin-styles="${id}"]`),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- The rules name the selectors of the registry's types.
    [theme, registry, types, id],
  );
  useEffect(
    () => (isPainted && view.content ? matchScheme(view.content) : undefined),
    [view, isPainted, css],
  );

  return <style data-quoin-styles={id} dangerouslySetInnerHTML={{ __html: css }} />;
}
