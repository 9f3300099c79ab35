'use client';
import { createContext } from 'react';

/** Closes the enclosing `DropdownMenu` and puts focus back on its button. Null outside one. */
export const CloseMenuContext = /* @__PURE__ */ createContext<(() => void) | null>(null);
