'use client';
import { useClientId, useEditor } from '../../editor/context.js';
import { useDispatch, useSelect } from '../../editor/index.js';
import { whenLoaded } from '../../editor/on-demand.js';
import type { MediaItem } from '../../storage/index.js';
import { controls } from '../deferred.js';

/** The props by which a media control adds images at the end of its gallery. */
export function useAddImages() {
  const parent = useClientId('Gallery');
  const editor = useEditor();
  const given = [editor, parent, useSelect(), useDispatch()] as const;
  return {
    multiple: true,
    allowedTypes: ['image'],
    onSelect: (items: MediaItem[]) =>
      whenLoaded(editor, controls, (code) => code.imageAdder(...given).onSelect(items)),
    onFiles: (files: File[]) =>
      whenLoaded(editor, controls, (code) => code.imageAdder(...given).onFiles(files)),
  } as const;
}
