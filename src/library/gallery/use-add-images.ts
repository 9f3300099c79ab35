'use client';
import { useClientId, useEditor } from '../../editor/context.js';
import { whenLoaded } from '../../editor/on-demand.js';
import type { MediaItem } from '../../storage/index.js';
import { controls } from '../deferred.js';

/** The props by which a media control adds images at the end of its gallery. */
export function useAddImages() {
  const parent = useClientId('Gallery');
  const editor = useEditor();

  return {
    multiple: true,
    allowedTypes: ['image'],
    onSelect: (items: MediaItem[]) =>
      whenLoaded(editor, controls, (code) => code.imageAdder(editor, parent).onSelect(items)),
    onFiles: (files: File[]) =>
      whenLoaded(editor, controls, (code) => code.imageAdder(editor, parent).onFiles(files)),
  } as const;
}
