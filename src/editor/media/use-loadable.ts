'use client';
import { useEffect, useState } from 'react';
import { KEPT_FILE } from '../../blocks/kept-files.js';
import { useEditor } from '../context.js';
import { toLoadable } from './kept-files.js';

/** The address to load a file from. A kept file has none until it has been read. */
export function useLoadable(url: string | undefined): string | undefined {
  const editor = useEditor();
  const [found, setFound] = useState<{ url: string; loadable: string }>();
  const isKept = url?.startsWith(KEPT_FILE);
  useEffect(() => {
    if (!url || !isKept) return;
    let isCurrent = true;
    void toLoadable(editor, url).then((loadable) => isCurrent && setFound({ url, loadable }));
    return () => void (isCurrent = false);
  }, [editor, url, isKept]);
  return !isKept ? url : found?.url === url ? found?.loadable : undefined;
}
