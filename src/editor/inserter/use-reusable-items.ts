'use client';
import { useMemo } from 'react';
import { __ } from '../../i18n/index.js';
import { getBlockIcon } from '../block-labels.js';
import { useEditor } from '../context.js';
import { useRecordList } from '../stored/use-records.js';
import type { InserterItem } from './items.js';

/** The host's reusable blocks as things to add, wherever they may go. Calling it asks the storage for them. */
export function useReusableItems(): { items: readonly InserterItem[]; error?: string } {
  const { registry } = useEditor().state;
  const { records, error } = useRecordList('block');
  const type = registry.getBlockType('core/block');
  const items = useMemo(() => {
    if (!type) return [];
    return records.map(({ id, title }): InserterItem => ({
      id: `${type.name}/${id}`,
      title: title.trim() || __('Untitled block', 'quoin'),
      icon: getBlockIcon(registry, type.name),
      type,
      variation: { name: String(id), category: 'reusable', attributes: { ref: id }, example: {} },
    }));
  }, [registry, type, records]);
  return { items, error: type && error };
}
