'use client';
import type { RgbaColor } from 'colord';
import { useCallback, useEffect, useRef } from 'react';
import { useLatest } from '../../a11y/use-latest.js';
import type { BlockEditProps } from '../../blocks/index.js';
import { useEditor } from '../../editor/context.js';
import { useDispatch, useSelect, useSettings } from '../../editor/index.js';
import type { MediaItem } from '../../storage/index.js';
import { isVideoItem } from '../video/media-kind.js';
import type { CoverAttributes } from './appearance.js';
import { readAverageColor } from './average-color.js';
import { isDarkCover, toHex } from './darkness.js';

/** How long a chosen picture is held back, so that it can come in with text of the right colour. */
const PATIENCE_MS = 1500;

interface Reading {
  url: string;
  done: Promise<unknown>;
  color?: RgbaColor;
}

export const NO_MEDIA = {
  url: undefined,
  id: undefined,
  alt: '',
  sizeSlug: undefined,
  poster: undefined,
  focalPoint: undefined,
  backgroundType: 'image',
  useFeaturedImage: false,
};

/** The ways to change a cover's media and overlay, each of which sets `isDark` in the same undo step. */
export function useBackground({
  attributes,
  setAttributes,
  clientId,
  isSelected,
}: BlockEditProps<CoverAttributes>) {
  const editor = useEditor();
  const { getBlocks } = useSelect();
  const { batch } = useDispatch();
  const [palette, gradients] = useSettings('color.palette', 'color.gradients');
  const latest = useLatest(attributes);
  const reading = useRef<Reading>(undefined);
  const chosen = useRef<MediaItem>(undefined);

  const read = useCallback(
    ({ url, backgroundType }: Pick<CoverAttributes, 'url' | 'backgroundType'>) => {
      const page = editor.view.elementOf(clientId)?.ownerDocument;
      if (!url || !page || backgroundType === 'embed-video') return undefined;
      if (reading.current?.url === url) return reading.current;
      const started: Reading = {
        url,
        done: readAverageColor(page, url, backgroundType === 'video').then(
          (color) => (started.color = color),
        ),
      };
      return (reading.current = started);
    },
    [editor, clientId],
  );

  // Read ahead, so that the text can follow the opacity slider at once.
  const { url, backgroundType } = attributes;
  useEffect(
    () => void (isSelected && read({ url, backgroundType })),
    [read, isSelected, url, backgroundType],
  );

  function change(changes: Partial<CoverAttributes>) {
    const next = { ...latest.current, ...changes };
    const picture = read(next);
    const judge = () => ({ isDark: isDarkCover(next, { palette, gradients }, picture?.color) });
    const before = getBlocks();
    setAttributes({ ...changes, ...judge() });
    const after = getBlocks();
    if (!picture || picture.color || after === before) return;
    // After any other edit, a late answer would land in the wrong undo step, so the cautious guess stands.
    void picture.done.then(() => {
      if (getBlocks() === after) batch(() => setAttributes(judge()), { amend: true });
    });
  }

  async function selectMedia(media: MediaItem) {
    chosen.current = media;
    if (media.url === latest.current.url) return;
    const isVideo = isVideoItem(media);
    const source = { url: media.url, backgroundType: isVideo ? 'video' : 'image' };
    const picture = read(source);
    await Promise.race([picture?.done, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
    if (chosen.current !== media) return;
    const old = latest.current;
    // WordPress tints the overlay from the picture until the author picks a colour.
    const isTinted = old.isUserOverlayColor === false && old.customOverlayColor;
    const changes = {
      ...NO_MEDIA,
      ...source,
      id: media.id,
      alt: isVideo ? '' : (media.alt ?? ''),
      ...(isVideo && { hasParallax: false, isRepeated: false }),
      ...(isTinted && picture?.color && { customOverlayColor: toHex(picture.color) }),
      // At full strength the overlay would hide the picture.
      dimRatio: !old.url && old.dimRatio === 100 ? 50 : old.dimRatio,
    };
    batch(() => change(changes));
  }

  return { change, selectMedia };
}
