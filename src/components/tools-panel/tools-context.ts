'use client';

import { createContext, type RefObject } from 'react';

/** Takes the attributes that are about to be set, and gives them with one item's cleared. */
export type ResetAllFilter = (attributes: Record<string, unknown>) => Record<string, unknown> | void;

/** An item, as the panel's menu sees it. */
export interface Tool {
  label: string;
  isOptional: boolean;
  isShown: boolean;
  hasValue: boolean;
  /** Its place among the others. */
  element: HTMLElement;
  actions: RefObject<{
    show: () => void;
    /** Clears it, and hides it if it is optional. */
    deselect: () => void;
    /** Puts it away, with no word to its owner. */
    close: () => void;
    onDeselect?: () => void;
    resetAllFilter?: ResetAllFilter;
  }>;
}

interface Tools {
  panelId: string | null | undefined;
  hasPlaceholders: boolean;
  focusMenu: () => void;
  /** Lists a tool, until the function that it returns is called. */
  register: (tool: Tool) => () => void;
}

export const ToolsContext = /* @__PURE__ */ createContext<Tools | undefined>(undefined);
