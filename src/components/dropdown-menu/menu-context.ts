'use client';
import { createContext } from 'react';

/** Puts focus back on the button of the enclosing `DropdownMenu`. Null outside one. */
export const FocusToggleContext = /* @__PURE__ */ createContext<(() => void) | null>(null);
