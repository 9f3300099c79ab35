'use client';
import { Popover } from '../popover/popover.js';
import { dropdownWith } from './dropdown-with.js';

export type { DropdownProps } from './dropdown-with.js';

/** A button and the popover that it opens, for a small form or a picker. For a list of commands, use `DropdownMenu`. */
export const Dropdown = /* @__PURE__ */ dropdownWith(Popover);
