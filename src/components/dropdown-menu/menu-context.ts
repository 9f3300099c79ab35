'use client';
import { createContext, type KeyboardEvent } from 'react';

export interface OpenMenu {
  /** Closes it, with all its submenus, and puts focus back on what opened it. */
  close(): void;
  /** Closes it, and lets Tab carry on from there. */
  tabOut(event: KeyboardEvent): void;
}

/** The enclosing dropdown, context or menubar menu. Null outside one. */
export const MenuContext = /* @__PURE__ */ createContext<OpenMenu | null>(null);

/** Which item takes focus as a menu opens; none when the pointer is only passing over a submenu. A new one enters anew. */
export interface Entry {
  at: 'first' | 'last' | 'none';
}
