'use client';
import { createContext, useContext } from 'react';
import type { IconSource } from '../../index.js';

/** Whose code this is: a plugin's, or the host's for a fill outside any plugin. */
export interface Owner {
  /** The plugin's name. */
  plugin?: string;
  icon?: IconSource;
  /** Tells the user that the owner has failed, unless they have been told already. */
  tell(): void;
}

export const OwnerContext = /* @__PURE__ */ createContext<Owner | null>(null);

/** What a sidebar or a panel is known by in the preferences. Two plugins may use one name. */
export function useFillId(component: string, name: string): string {
  const plugin = useContext(OwnerContext)?.plugin;
  requireText(component, 'name', name);
  return plugin ? `${plugin}/${name}` : name;
}

export function requireText(component: string, prop: string, value: unknown): void {
  if (typeof value !== 'string' || value.trim() === '')
    throw new TypeError(`<${component}> needs a "${prop}", which is a string and not empty.`);
}

/** Calls an owner's handler, which no error boundary covers. It may be asynchronous. */
export function callContained(owner: Owner | null, handler: () => unknown): void {
  function fail(error: unknown) {
    console.error(error);
    owner?.tell();
  }
  try {
    Promise.resolve(handler()).catch(fail);
  } catch (error) {
    fail(error);
  }
}
