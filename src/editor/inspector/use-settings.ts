'use client';
import { useContext } from 'react';
import type { ThemeSettings } from '../../blocks/index.js';
import { BlockContext, useEditor, useStore } from '../context.js';
import { getBlock } from '../state/tree.js';

type Values<Paths> = {
  [Index in keyof Paths]: Paths[Index] extends keyof ThemeSettings ? ThemeSettings[Paths[Index]] : unknown;
};

/**
 * The theme's settings at dotted paths, such as `color.palette`, in the order asked for. In a block's `edit` they
 * are those that hold for that type of block.
 */
export function useSettings<const Paths extends readonly string[]>(...paths: Paths): Values<Paths> {
  const editor = useEditor();
  const theme = useStore(editor.settings, (settings) => settings.theme);
  const name = getBlock(editor.state.tree, useContext(BlockContext) ?? '')?.name;
  return paths.map((path) => theme.getSetting(path, name)) as Values<Paths>;
}
