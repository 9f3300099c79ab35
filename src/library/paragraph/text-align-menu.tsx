'use client';
import { deferred } from '../deferred.js';

/** For `BlockControls`, which mounts it, and so fetches it, only once its block is selected. */
export const TextAlignMenu = /* @__PURE__ */ deferred('TextAlignMenu');
