'use client';
import { useEffect, useState } from 'react';
import type { RecordKind, StoredRecord } from '../../storage/index.js';
import { useHost } from '../context.js';

/** The stored records of a kind, once they have loaded. With no storage there are none. */
export function useRecordList(kind: RecordKind): { records: readonly StoredRecord[]; error?: string } {
  const storage = useHost('storage');
  const [list, setList] = useState<{ records: readonly StoredRecord[]; error?: string }>({ records: [] });
  useEffect(() => {
    storage?.list(kind).then(
      (records) => setList({ records }),
      ({ message }: Error) => setList({ records: [], error: message }),
    );
  }, [storage, kind]);
  return list;
}
