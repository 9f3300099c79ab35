'use client';
import { componentOnDemand } from '../../editor/on-demand.js';

/** For `BlockControls`, which mounts it, and so fetches it, only once its block is selected. */
export const TextAlignMenu = /* @__PURE__ */ componentOnDemand(
  async () => (await import('./controls.js')).TextAlignMenu,
);
