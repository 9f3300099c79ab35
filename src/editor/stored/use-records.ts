'use client';
import { useEffect, useState } from 'react';
import type { SharedKind } from '../../storage/index.js';
import { useHost, useStore } from '../context.js';
import { createStore } from '../state/store.js';
import { cacheOf, type RecordCache, type RecordList, type RecordState } from './record-cache.js';

const NO_RECORDS = /* @__PURE__ */ createStore<RecordList>({ records: [], isLoading: false });

/** The editor's records of a kind. With no storage there are none. */
export function useCache(kind: SharedKind): RecordCache | undefined {
  const storage = useHost('storage');
  return storage && cacheOf(storage, kind);
}

/** The stored records of a kind, once they have loaded. It follows what is created and saved. */
export function useRecordList(kind: SharedKind): RecordList {
  const cache = useCache(kind);
  useEffect(() => void cache?.reloadList(), [cache]);
  return useStore(cache?.list ?? NO_RECORDS, (list) => list);
}

export function useRecord(cache: RecordCache, id: number): RecordState {
  useEffect(() => void cache.load(id), [cache, id]);
  return useStore(cache.storeOf(id), (state) => state);
}

/** Whether the user may change a record or, with no id, create one. It is `undefined` until that is known. */
export function useCan(cache: RecordCache | undefined, id?: number): boolean | undefined {
  const [answer, setAnswer] = useState<{ cache: RecordCache; id?: number; can: boolean }>();
  useEffect(() => {
    let isCurrent = true;
    void cache?.can(id).then((can) => isCurrent && setAnswer({ cache, id, can }));
    return () => void (isCurrent = false);
  }, [cache, id]);
  return answer?.cache === cache && answer?.id === id ? answer?.can : undefined;
}
