'use client';
import { componentOnDemand, onDemand } from '../editor/on-demand.js';

export const controls = /* @__PURE__ */ onDemand(() => import('./controls.js'));

type Controls = Awaited<ReturnType<typeof controls.load>>;

/** A component of `controls.ts`, which is fetched as it mounts. Mark each call as pure. */
export const deferred = <Name extends keyof Controls>(name: Name, options?: { takesFocus: boolean }) =>
  componentOnDemand(controls, name, options);
