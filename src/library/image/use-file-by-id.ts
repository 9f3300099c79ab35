'use client';
import { useEffect } from 'react';
import { useEditor } from '../../editor/context.js';
import { whenLoaded } from '../../editor/on-demand.js';
import { getBlock } from '../../editor/state/tree.js';
import { controls } from '../deferred.js';
import type { ImageAttributes } from './save.js';

/** Asks the host for the picture of a newly made image that has only a number. One from the post is left as it is. */
export function useFileById(clientId: string, { id, url }: ImageAttributes): void {
  const editor = useEditor();
  useEffect(() => {
    if (!id || url || getBlock(editor.state.tree, clientId)?.source || editor.state.cause !== 'edit') return;
    let isWanted = true;
    whenLoaded(editor, controls, ({ fillById }) => void fillById(editor, clientId, id, () => isWanted));
    return () => void (isWanted = false);
  }, [editor, clientId, id, url]);
}
