'use client';
import { useCallback, useEffect, useRef } from 'react';
import { useLatest } from '../../a11y/use-latest.js';
import type { BlockEditProps } from '../../blocks/index.js';
import { useEditor } from '../../editor/context.js';
import { useSettings } from '../../editor/index.js';
import { whenLoaded } from '../../editor/on-demand.js';
import type { MediaItem } from '../../storage/index.js';
import { controls } from '../deferred.js';
import type { CoverAttributes } from './appearance.js';
import type { Background } from './change-background.js';

/** A cover's `Background`, whose code is fetched with the controls. */
export function useBackground({
  attributes,
  setAttributes,
  clientId,
  isSelected,
}: BlockEditProps<CoverAttributes>) {
  const editor = useEditor();
  const [palette, gradients] = useSettings('color.palette', 'color.gradients');
  const latest = useLatest({ attributes, setAttributes, palette, gradients });
  const made = useRef<Background>(undefined);
  const act = useCallback(
    (action: (background: Background) => unknown) =>
      whenLoaded(editor, controls, ({ createBackground }) =>
        action((made.current ??= createBackground(editor, clientId, latest))),
      ),
    [editor, clientId, latest],
  );

  // Read ahead, so that the text can follow the opacity slider at once.
  const { url, backgroundType } = attributes;
  useEffect(() => {
    if (isSelected) act(({ read }) => read({ url, backgroundType }));
  }, [act, isSelected, url, backgroundType]);

  return {
    change: (changes: Partial<CoverAttributes>) => act(({ change }) => change(changes)),
    selectMedia: (media: MediaItem) => act(({ selectMedia }) => selectMedia(media)),
  };
}
