'use client';
import { useEffect } from 'react';
import { useEditor, useStore } from '../context.js';
import { watcherOf, type Report } from './watcher.js';

/** A slice of what the checker has found. It runs for as long as something uses this. */
export function useReport<Slice>(select: (report: Report | undefined) => Slice): Slice {
  const watcher = watcherOf(useEditor());
  useEffect(() => watcher.use(), [watcher]);
  return useStore(watcher.report, select);
}
