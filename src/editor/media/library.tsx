'use client';
import { Check, File, Film, Music } from 'lucide-react';
import { useRef, useState } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { isSafeMediaUrl } from '../../html/url.js';
import { __, _n, sprintf } from '../../i18n/index.js';
import { Button, Icon, Modal, NavigableGrid, Notice, SearchControl, Spinner } from '../../index.js';
import type { MediaItem } from '../../storage/index.js';
import { useHost } from '../context.js';
import type { LibraryRequest } from './library-request.js';
import type { MediaTypes } from './media-types.js';
import { useLibrary } from './use-library.js';
import { useLoadable } from './use-loadable.js';

const nameOf = ({ title, alt, url }: MediaItem) =>
  title ||
  alt ||
  (!url.startsWith('data:') && /[^/]*$/.exec(url.split(/[?#]/)[0] ?? '')?.[0]) ||
  __('Untitled', 'quoin');

function Thumbnail({ item, types }: { item: MediaItem; types: MediaTypes }) {
  const [kind] = (item.mimeType ?? (types.length === 1 ? types.join() : '')).split('/');
  const isPicture = kind === 'image' && isSafeMediaUrl(item.url);
  const src = useLoadable(isPicture ? item.url : undefined);
  if (isPicture) return <img referrerPolicy="no-referrer" src={src} alt="" loading="lazy" />;
  return <Icon icon={kind === 'video' ? Film : kind === 'audio' ? Music : File} size={24} />;
}

export function Library({ types, multiple, onSelect, onClose }: LibraryRequest & { onClose: () => void }) {
  const { items, hasMore, error, search, isLoading, ...library } = useLibrary(useHost('media'), types);
  const [chosen, setChosen] = useState<MediaItem[]>([]);
  const isChosen = ({ url }: MediaItem) => chosen.some((item) => item.url === url);

  // The button that asked for more may be gone once they come, so focus goes on to the first of them.
  const body = useRef<HTMLDivElement>(null);
  const firstNew = useRef<number>(undefined);
  useClientLayoutEffect(() => {
    if (isLoading || firstNew.current === undefined) return;
    const buttons = body.current?.querySelectorAll<HTMLElement>('.quoin-media-library__item');
    (buttons?.[firstNew.current] ?? body.current?.querySelector('input'))?.focus();
    firstNew.current = undefined;
  }, [isLoading]);

  function load(ask: () => void) {
    firstNew.current = items.length;
    ask();
  }

  function finish(selected: MediaItem[]) {
    onClose();
    onSelect(selected);
  }

  function choose(item: MediaItem) {
    if (!multiple) finish([item]);
    else setChosen(isChosen(item) ? chosen.filter(({ url }) => url !== item.url) : [...chosen, item]);
  }

  return (
    <Modal title={__('Media library', 'quoin')} size="large" onRequestClose={onClose}>
      <div ref={body} className="quoin-media-library">
        <SearchControl
          label={__('Search the library', 'quoin')}
          value={search}
          onChange={(text) => {
            firstNew.current = undefined;
            library.setSearch(text);
          }}
        />
        <div className="quoin-media-library__results">
          {items.length > 0 && (
            <NavigableGrid label={__('Files', 'quoin')} className="quoin-media-library__grid">
              {items.map((item) => (
                <button
                  key={item.url}
                  type="button"
                  className="quoin-focusable quoin-bare-button quoin-media-library__item"
                  aria-pressed={multiple ? isChosen(item) : undefined}
                  onClick={() => choose(item)}
                >
                  <span className="quoin-media-library__thumbnail">
                    <Thumbnail item={item} types={types} />
                  </span>
                  {isChosen(item) && <Icon icon={Check} className="quoin-media-library__check" />}
                  <span className="quoin-media-library__name">{nameOf(item)}</span>
                </button>
              ))}
            </NavigableGrid>
          )}
          {error && (
            <Notice
              status="error"
              actions={[{ label: __('Try again', 'quoin'), onClick: () => load(library.retry) }]}
            >
              {error}
            </Notice>
          )}
          {items.length === 0 && !error && (
            <div className="quoin-media-library__empty">
              {isLoading ? (
                <Spinner />
              ) : search ? (
                __('No file matches.', 'quoin')
              ) : (
                __('The library has no such files yet.', 'quoin')
              )}
            </div>
          )}
          {hasMore && (
            <Button isBusy={isLoading} onClick={() => load(library.showMore)}>
              {__('Show more', 'quoin')}
            </Button>
          )}
        </div>
        {multiple && (
          <Button
            variant="primary"
            disabled={chosen.length === 0}
            accessibleWhenDisabled
            onClick={() => finish(chosen)}
          >
            {chosen.length === 0
              ? __('Add', 'quoin')
              : // translators: %d is a number.
                sprintf(_n('Add %d file', 'Add %d files', chosen.length, 'quoin'), chosen.length)}
          </Button>
        )}
      </div>
    </Modal>
  );
}
