'use client';
import { colord } from 'colord';
import { useEffect, useId, useMemo, useRef, useSyncExternalStore } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useEditor, useEditorState, useStore } from '../context.js';
import { getCanvasStylesheet } from './canvas-stylesheet.js';

/** Gives focus marks and placeholders the light or dark tokens that suit the theme's page. */
function matchScheme(content: HTMLElement): () => void {
  content.dataset.quoinTheme = 'light';
  const { color, backgroundColor } = content.ownerDocument.defaultView?.getComputedStyle(content) ?? {};
  const [text, page] = [colord(color ?? ''), colord(backgroundColor ?? '')];
  const isDark =
    (page.isValid() && page.alpha() > 0 && page.isDark()) || (text.isValid() && text.brightness() > 0.7);
  if (isDark) content.dataset.quoinTheme = 'dark';
  return () => void delete content.dataset.quoinTheme;
}

/** The theme's stylesheet, for the content element that it stands beside and no other. */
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
  const ref = useRef<HTMLStyleElement>(null);

  // A block's own layout rules are inside the content, and win over the theme's only by coming later.
  useClientLayoutEffect(() => {
    const style = ref.current;
    const holder = style?.parentElement;
    if (!style || !holder) return;
    holder.parentElement?.prepend(style);
    return () => holder.append(style);
  }, []);

  useEffect(
    () => (isPainted && view.content ? matchScheme(view.content) : undefined),
    [view, isPainted, css],
  );

  return (
    <div hidden data-quoin-styles={id}>
      <style ref={ref} data-quoin-styles={id} dangerouslySetInnerHTML={{ __html: css }} />
    </div>
  );
}
