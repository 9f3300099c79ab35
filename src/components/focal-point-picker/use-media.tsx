'use client';

import { useEffect, useState, type ReactNode, type Ref, type RefObject } from 'react';
import { createPortal } from 'react-dom';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { PRIVATE_PAGE } from '../../html/referrer.js';
import { useIsHydrated } from '../base-control/use-field-locale.js';

type Media = HTMLImageElement & HTMLVideoElement;

const RATIO = '--quoin-focal-point-ratio';

const CLASS = 'quoin-focal-point-picker__media';
const FILLING = { position: 'fixed', inset: 0, width: '100%', height: '100%', objectFit: 'fill' } as const;

const looksLikeVideo = (url: string) => /^data:video\/|^[^?#]*\.(mp4|m4v|mov|ogv|webm)($|[?#])/i.test(url);

/** Width over height, or `NaN` for a file with no picture in it. */
function measure(media: Media): number {
  if (media.localName === 'video') return media.videoWidth / media.videoHeight;
  // Safari takes an SVG's natural size from its last layout, so it is laid out with none imposed.
  media.style.cssText = 'width:auto;height:auto';
  media.getBoundingClientRect();
  let ratio = media.naturalHeight && media.naturalWidth / media.naturalHeight;
  if (!ratio) {
    // Some browsers give an SVG without a width and height no natural size, yet lay it out by its viewBox.
    media.style.width = '300px';
    ratio = media.offsetHeight ? media.offsetWidth / media.offsetHeight : 2;
  }
  media.style.cssText = '';
  return ratio;
}

/** Shows its children in a page that sends no referrer. */
function PrivateFrame({ children }: { children: ReactNode }) {
  const [body, setBody] = useState<HTMLElement>();
  // A server's frame could load before anything listens.
  if (!useIsHydrated()) return null;
  return (
    <>
      {/* eslint-disable-next-line jsx-a11y/iframe-has-title -- It is inert, and so has no name to give. */}
      <iframe
        ref={(frame) => void frame?.setAttribute('inert', '')}
        className={CLASS}
        srcDoc={PRIVATE_PAGE}
        onLoad={({ currentTarget }) => setBody(currentTarget.contentDocument?.body)}
      />
      {body && createPortal(children, body)}
    </>
  );
}

/**
 * The element that shows `url`, or `null` if it can be shown neither as an image nor as a video. Once that has
 * loaded, `frameRef` is given its shape.
 */
export function useMedia(
  url: string,
  frameRef: RefObject<HTMLElement | null>,
  autoPlay?: boolean,
): ReactNode {
  const [failures, setFailures] = useState({ url, count: 0 });
  if (failures.url !== url) setFailures({ url, count: 0 });
  // An address need not say what it holds, so when the likelier kind fails the other is tried.
  const kinds = url ? (looksLikeVideo(url) ? ['video', 'img'] : ['img', 'video']) : [];
  const kind = kinds[failures.count];

  // A video mounts later than the picker. For one render, the element is still that of the last address.
  const [element, setElement] = useState<Media | null>(null);
  const media = element?.localName === kind && element?.getAttribute('src') === url ? element : null;
  useClientLayoutEffect(() => {
    const frame = frameRef.current;
    if (!media) return;
    let isCurrent = true;
    const fail = () => isCurrent && setFailures({ url, count: failures.count + 1 });
    const fit = () => {
      if (!isCurrent) return;
      const ratio = measure(media);
      // Not through state: a press in the same moment must already be measured against the new shape.
      if (ratio) frame?.style.setProperty(RATIO, String(ratio));
      else fail();
    };
    const listeners = Object.entries({ load: fit, loadedmetadata: fit, error: fail });
    for (const [type, listener] of listeners) media.addEventListener(type, listener);

    // From the cache, or before hydration, it may have loaded or failed already.
    if (media.error) fail();
    else if (media.readyState || media.naturalWidth) fit();
    else if (media.complete) media.decode?.().then(fit, fail);

    return () => {
      isCurrent = false;
      for (const [type, listener] of listeners) media.removeEventListener(type, listener);
      frame?.style.removeProperty(RATIO);
    };
  }, [media, url, failures.count, frameRef]);

  useEffect(() => {
    if (!autoPlay || kind !== 'video' || !media) return;
    if (media.ownerDocument.defaultView?.matchMedia?.('(prefers-reduced-motion)').matches) return;
    // A browser that refuses shows the first frame, which serves as well.
    media.play()?.catch(() => {});
    return () => media.pause();
  }, [autoPlay, kind, media]);

  if (!kind) return null;
  const shared = { ref: setElement as Ref<Media>, src: url };
  return kind === 'img' ? (
    <img key={url} referrerPolicy="no-referrer" {...shared} className={CLASS} alt="" draggable={false} />
  ) : (
    <PrivateFrame>
      <video
        key={url}
        {...shared}
        style={FILLING}
        muted
        loop
        playsInline
        disablePictureInPicture
        preload="metadata"
      />
    </PrivateFrame>
  );
}
