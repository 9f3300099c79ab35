'use client';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { __ } from '../../i18n/index.js';
import type { MediaItem } from '../../storage/index.js';
import { useClientId, useEditor, useHost } from '../context.js';
import { tools } from '../deferred/parts.js';
import { whenLoaded } from '../on-demand.js';
import { openLibrary } from './library-request.js';
import type { MediaTypes } from './media-types.js';
import { uploadsOf } from './uploads.js';

/** Takes one file, which is uploaded first. */
interface SingleChoice {
  /** Whether several files can be chosen. Default: false. */
  multiple?: false;
  /** Gets what was uploaded or chosen from the library. For an address it gets only `url`. */
  onSelect(media: MediaItem): void;
}

/** Takes several files, for a block that makes an inner block of each. */
interface MultipleChoice {
  /** Whether several files can be chosen. Default: false. */
  multiple: true;
  /** Gets what was chosen from the library, or given by its address. */
  onSelect(media: MediaItem[]): void;
  /** Gets files as they are, to start an upload for each. */
  onFiles(files: File[]): void;
}

export type MediaChoice = (SingleChoice | MultipleChoice) & {
  /** Kinds such as `image`, or types such as `text/vtt`. Default: any. */
  allowedTypes?: MediaTypes;
};

export interface MediaActions {
  types: MediaTypes;
  multiple: boolean;
  select(items: MediaItem[]): void;
  takeFiles(files: File[]): void;
  /** Absent if the host has no library. */
  browse?(): void;
}

export function useMediaChoice(choice: MediaChoice): MediaActions {
  const clientId = useClientId('A media control');
  const editor = useEditor();
  const uploads = uploadsOf(editor);
  const host = useHost('media');
  const types = choice.allowedTypes ?? [];
  const multiple = Boolean(choice.multiple);

  // The `onSelect` that an upload began with may hold stale attributes by the time that it ends.
  useClientLayoutEffect(() => {
    const request = uploads.store.get().get(clientId)?.request;
    if (request && 'onSelect' in request && !choice.multiple && request.types.join() === types.join())
      request.onSelect = choice.onSelect;
  });

  /** Makes the choice an undo step of its own, however soon it follows another. */
  function deliver(change: () => void) {
    editor.post.endUndoStep();
    change();
    editor.post.endUndoStep();
  }

  function select(items: MediaItem[]) {
    const [first] = items;
    if (!first || !editor.state.tree.places.has(clientId)) return;
    uploads.cancel(clientId);
    deliver(() => (choice.multiple ? choice.onSelect(items) : choice.onSelect(first)));
  }

  function takeFiles(files: File[]) {
    const [file] = files;
    if (!file) return;
    if (choice.multiple) return deliver(() => choice.onFiles(files));
    if (files.length > 1) return editor.notify(__('This block takes one file at a time.', 'quoin'));
    const request = {
      file,
      types,
      onSelect: choice.onSelect,
      onDone: (media: MediaItem) => deliver(() => request.onSelect(media)),
    };
    whenLoaded(editor, tools, ({ startUpload }) => void startUpload(editor, clientId, request));
  }

  const browse = host?.list && (() => openLibrary(editor, { types, multiple, onSelect: select }));
  return { types, multiple, select, takeFiles, browse };
}
