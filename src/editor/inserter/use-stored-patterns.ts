'use client';
import { useEffect } from 'react';
import type { BlockPattern, BlockPatternCategory } from '../../blocks/catalogue/pattern-types.js';
import { checkPatternSettings } from '../../blocks/catalogue/patterns.js';
import { onePer } from '../../blocks/get-or-make.js';
import { messageOf } from '../../blocks/message-of.js';
import type { Storage } from '../../storage/index.js';
import { useHost, useStore } from '../context.js';
import { createStore } from '../state/store.js';

interface StoredPatterns {
  /** `none` is for a storage that keeps no patterns, or no storage. */
  status: 'none' | 'unasked' | 'loading' | 'ready' | 'failed';
  patterns: readonly BlockPattern[];
  categories: readonly BlockPatternCategory[];
  error?: string;
}

const empty = (status: StoredPatterns['status']): StoredPatterns => ({
  status,
  patterns: [],
  categories: [],
});

const NONE = /* @__PURE__ */ createStore(/* @__PURE__ */ empty('none'));

// They stay out of the registry, which editors on other sites may share.
const storeOf = /* @__PURE__ */ onePer((storage: Storage) =>
  storage.listPatterns ? createStore(empty('unasked')) : NONE,
);

/** One faulty pattern must not cost the user the others. */
function isSound(pattern: BlockPattern): boolean {
  try {
    checkPatternSettings(pattern.name, pattern);
    return true;
  } catch (error) {
    console.error('Quoin: a pattern of the storage was left out.', error);
    return false;
  }
}

async function load(storage: Storage) {
  const store = storeOf(storage);
  const { status } = store.get();
  if (!storage.listPatterns || (status !== 'unasked' && status !== 'failed')) return;
  store.set(empty('loading'));
  try {
    const { patterns, categories } = await storage.listPatterns();
    store.set({ status: 'ready', patterns: patterns.filter(isSound), categories: [...categories] });
  } catch (error) {
    store.set({ ...empty('failed'), error: messageOf(error) });
  }
}

/** The storage's patterns. The first caller asks for them, and after a failure so does the next. */
export function useStoredPatterns(): StoredPatterns {
  const storage = useHost('storage');
  useEffect(() => void (storage && load(storage)), [storage]);
  return useStore(storage ? storeOf(storage) : NONE, (stored) => stored);
}
