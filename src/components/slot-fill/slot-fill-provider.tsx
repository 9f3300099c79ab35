'use client';
import {
  createContext,
  useCallback,
  useContext,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import { createFillRegistry, emptySlot, type SlotName, type SlotState } from './fill-registry.js';

// The shared default is safe on a server, since only effects write to a registry.
const RegistryContext = /* @__PURE__ */ createContext(/* @__PURE__ */ createFillRegistry());

/** Keeps the slots and fills inside it apart from all others on the page. Without one, they share a single set of names. */
export function SlotFillProvider({ children }: { children?: ReactNode }) {
  const [registry] = useState(createFillRegistry);
  return <RegistryContext.Provider value={registry}>{children}</RegistryContext.Provider>;
}

/** The nearest registry, and one part of a slot's state in it. */
export function useSlotState<Part extends keyof SlotState>(name: SlotName, part: Part) {
  const registry = useContext(RegistryContext);
  const state = useSyncExternalStore(
    useCallback((listener: () => void) => registry.subscribe(name, listener), [registry, name]),
    () => registry.get(name)[part],
    () => emptySlot[part],
  );
  return [registry, state] as const;
}
