'use client';
import { useRef } from 'react';
import { isEqual } from '../../blocks/json-value.js';
import { useEditorState } from '../context.js';
import type { EditorState } from '../state/editor-state.js';
import { getAncestors } from '../state/tree.js';

function readContext({ registry, tree }: EditorState, clientId: string, names: readonly string[]) {
  const provided = getAncestors(tree, clientId).flatMap(({ name, attributes }) =>
    Object.entries(registry.getBlockType(name)?.providesContext ?? {}).map(
      ([context, attribute]) => [context, attributes[attribute]] as const,
    ),
  );
  return Object.fromEntries(provided.filter(([context]) => names.includes(context)));
}

/** The values of these contexts, each from the nearest block that provides it. */
export function useBlockContext(clientId: string, names?: readonly string[]): Record<string, unknown> {
  const latest = useRef({});
  return useEditorState((state) => {
    const context = names && readContext(state, clientId, names);
    if (context && !isEqual(context, latest.current)) latest.current = context;
    return latest.current;
  });
}
