'use client';
import { useEffect, useState } from 'react';
import { messageOf } from '../../blocks/message-of.js';
import { __, sprintf } from '../../i18n/index.js';
import { Notice } from '../../index.js';
import type { SharedKind } from '../../storage/index.js';
import { useEditor, useHost } from '../context.js';
import { resolverOf } from '../media/kept-files.js';
import { toInertHtml } from '../views/inert-html.js';
import { cacheOf } from './record-cache.js';

interface Rendering {
  html?: string;
  css?: string;
  error?: string;
}

/** Renders markup, and again whenever a record that it drew on changes. */
function useRendering(markup: string): Rendering {
  const editor = useEditor();
  const { registry } = editor.state;
  const [storage, dataSource, theme] = [useHost('storage'), useHost('dataSource'), useHost('theme')];
  const [rendering, setRendering] = useState<Rendering>({});
  const [round, setRound] = useState(0);

  useEffect(() => {
    let isCurrent = true;
    let css = '';
    const stops: (() => void)[] = [];
    async function get(kind: SharedKind, id: number) {
      if (!storage) return undefined;
      const cache = cacheOf(storage, kind);
      await cache.load(id);
      if (isCurrent) stops.push(cache.storeOf(id).subscribe(() => setRound(round + 1)));
      const state = cache.storeOf(id).get();
      if (state.status === 'failed') throw new Error(state.error);
      return state.record;
    }
    registry
      .render(markup, {
        storage: { get },
        dataSource,
        theme,
        resolveFile: resolverOf(editor),
        onStyles: (text) => (css = text),
      })
      .then(
        // A landmark here would be one of the host's page.
        (html) =>
          isCurrent &&
          setRendering({ css, html: toInertHtml(html).replace(/(<\/?)(?:nav|main)\b/g, '$1div') }),
        (error: unknown) => isCurrent && setRendering({ error: messageOf(error) }),
      );
    return () => {
      isCurrent = false;
      for (const stop of stops) stop();
    };
  }, [editor, registry, markup, storage, dataSource, theme, round]);
  return rendering;
}

/** Markup as it is published, to be read and nothing more. */
export function StoredPreview({ markup }: { markup: string }) {
  const { html, css, error } = useRendering(markup);
  if (error !== undefined) {
    return (
      <Notice status="warning" spokenMessage={null}>
        {/* translators: %s is an error message. */}
        {sprintf(__('It cannot be shown. %s', 'quoin'), error)}
      </Notice>
    );
  }
  if (html === '')
    return <p className="quoin-ui quoin-stored-note">{__('There is nothing to show here.', 'quoin')}</p>;
  return (
    <>
      <div
        className="quoin-static-block__html quoin-stored-preview"
        dangerouslySetInnerHTML={{ __html: html ?? '' }}
      />
      {css && <style dangerouslySetInnerHTML={{ __html: css }} />}
    </>
  );
}
