'use client';
import { LayoutTemplate } from 'lucide-react';
import { useCallback, useEffect, useMemo, useRef, useState } from 'react';
import type { BlockPattern } from '../../blocks/catalogue/pattern-types.js';
import { classNames } from '../../components/class-names.js';
import { Icon } from '../../index.js';
import { useAnswer } from '../canvas/use-answer.js';
import { useEditor, useHost } from '../context.js';
import { getCanvasStylesheet } from '../inspector/canvas-stylesheet.js';
import { makeInert, renderPreview } from './render-preview.js';

/** The theme's rules for all the thumbnails inside the element that has this `data-quoin-previews`. */
export function ThumbnailStyles({ id }: { id: string }) {
  const { registry } = useEditor().state;
  const theme = useHost('theme');
  const css = useMemo(() => {
    const scope = `.quoin-thumbnail__page:where([data-quoin-previews="${id}"] *)`;
    // A theme's colours were chosen for white paper, unless it gives its own.
    const paper = getCanvasStylesheet(theme, registry, 'style').isPainted
      ? `:where(${scope}){color:#211e1b;background-color:#fff}\n`
      : '';
    return paper + theme.getStylesheet({ scope, registry });
  }, [theme, registry, id]);
  return <style dangerouslySetInnerHTML={{ __html: css }} />;
}

/** A pattern in small, which is rendered once it is about to be seen. It is no part of what is read out. */
export function Thumbnail({ pattern: { content, viewportWidth = 800 } }: { pattern: BlockPattern }) {
  const editor = useEditor();
  const theme = useHost('theme');
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);

  useEffect(() => {
    const element = frame.current;
    const view = element?.ownerDocument.defaultView;
    if (!element || !view?.IntersectionObserver) return;
    makeInert(element);
    const size = new view.ResizeObserver(() => setWidth(element.clientWidth));
    const sight = new view.IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && size.observe(element),
      { root: element.closest('.quoin-inserter__list'), rootMargin: '100px' },
    );
    sight.observe(element);
    return () => [sight, size].forEach((observer) => observer.disconnect());
  }, []);

  const ask = useCallback(() => renderPreview(editor, content), [editor, content]);
  const { value, error } = useAnswer(width > 0 ? ask : undefined);
  const layout = classNames(
    theme.getSetting('layout.contentSize') ? 'is-layout-constrained' : 'quoin-thumbnail__column',
    theme.getSetting('useRootPaddingAwareAlignments') === true && 'has-global-padding',
  );

  return (
    <div ref={frame} aria-hidden className="quoin-thumbnail">
      {value?.html ? (
        <div
          className="quoin-content quoin-thumbnail__page"
          style={{ inlineSize: viewportWidth, zoom: width / viewportWidth }}
        >
          <div className={layout} dangerouslySetInnerHTML={{ __html: value.html }} />
          <style dangerouslySetInnerHTML={{ __html: value.css }} />
        </div>
      ) : (
        (value || error !== undefined) && <Icon icon={LayoutTemplate} />
      )}
    </div>
  );
}
