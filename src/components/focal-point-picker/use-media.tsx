'use client';

import { useEffect, useRef, useState, type ReactNode, type RefObject } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';

type Media = HTMLImageElement & HTMLVideoElement;

const RATIO = '--quoin-focal-point-ratio';

const looksLikeVideo = (url: string) => /^data:video\/|^[^?#]*\.(mp4|m4v|mov|ogv|webm)($|[?#])/i.test(url);

/** Width over height, or `NaN` for a file with no picture in it. */
function measure(media: Media): number {
  if (media.localName === 'video') return media.videoWidth / media.videoHeight;
  if (media.naturalWidth && media.naturalHeight) return media.naturalWidth / media.naturalHeight;
  // Some browsers give an SVG without a width and height no natural size, yet lay it out by its viewBox.
  media.style.cssText = 'width:300px;height:auto';
  const ratio = media.offsetHeight ? media.offsetWidth / media.offsetHeight : 2;
  media.style.cssText = '';
  return ratio;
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

  const mediaRef = useRef<Media>(null);
  useClientLayoutEffect(() => {
    const media = mediaRef.current;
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
  }, [url, failures.count, frameRef]);

  useEffect(() => {
    const media = mediaRef.current;
    if (!autoPlay || kind !== 'video' || !media) return;
    if (media.ownerDocument.defaultView?.matchMedia?.('(prefers-reduced-motion)').matches) return;
    // A browser that refuses shows the first frame, which serves as well.
    media.play()?.catch(() => {});
    return () => media.pause();
  }, [autoPlay, kind, url]);

  if (!kind) return null;
  const shared = { ref: mediaRef, src: url, className: 'quoin-focal-point-picker__media' };
  return kind === 'img' ? (
    <img key={url} referrerPolicy="no-referrer" {...shared} alt="" draggable={false} />
  ) : (
    <video key={url} {...shared} muted loop playsInline disablePictureInPicture preload="metadata" />
  );
}
