import { useCallback, useSyncExternalStore } from 'react';
import type { RichTextHandle } from './types.js';

/** Follows something that a field knows. `read` must give the same value until that changes. */
export function useFieldValue<T>(field: RichTextHandle, read: () => T): T {
  const subscribe = useCallback((listener: () => void) => field.subscribe(listener), [field]);
  return useSyncExternalStore(subscribe, read, read);
}
