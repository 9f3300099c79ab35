import { useMemo, type Ref, type RefCallback } from 'react';

function attach<T>(ref: Ref<T> | undefined, node: T | null): () => void {
  if (typeof ref === 'function') {
    const cleanUp: unknown = ref(node);
    return typeof cleanUp === 'function' ? () => cleanUp() : () => ref(null);
  }
  if (ref) ref.current = node;
  return () => {
    if (ref) ref.current = null;
  };
}

/** One ref that feeds several. The list must keep its length from render to render. */
export function useMergeRefs<T>(refs: (Ref<T> | undefined)[]): RefCallback<T> {
  return useMemo(() => {
    // React 18 warns when a ref returns a clean-up, so those of React 19 refs are run from here.
    let cleanUps: (() => void)[] = [];
    return (node: T | null) => {
      cleanUps.forEach((cleanUp) => cleanUp());
      cleanUps = node ? refs.map((ref) => attach(ref, node)) : [];
    };
    // eslint-disable-next-line react-hooks/exhaustive-deps -- The refs themselves are the dependencies.
  }, refs);
}
