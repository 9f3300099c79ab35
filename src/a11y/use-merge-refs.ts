import { useMemo, type Ref, type RefCallback } from 'react';

/** Gives the ref's clean-up, if it has one. */
function setRef<T>(ref: Ref<T> | undefined, node: T | null): unknown {
  if (typeof ref === 'function') return ref(node);
  if (ref) ref.current = node;
  return undefined;
}

/** One ref that feeds several. */
export function mergeRefs<T>(refs: (Ref<T> | undefined)[]): RefCallback<T> {
  // React 18 warns when a ref returns a clean-up, so those of React 19 refs are run from here.
  let cleanUps: unknown[] | undefined;
  return (node) => {
    cleanUps?.forEach((cleanUp, at) => (typeof cleanUp === 'function' ? cleanUp() : setRef(refs[at], null)));
    cleanUps = node ? refs.map((ref) => setRef(ref, node)) : undefined;
  };
}

/** One ref that feeds several. The list must keep its length from render to render. */
export function useMergeRefs<T>(refs: (Ref<T> | undefined)[]): RefCallback<T> {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- The refs themselves are the dependencies.
  return useMemo(() => mergeRefs(refs), refs);
}
