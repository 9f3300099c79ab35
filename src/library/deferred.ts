'use client';
import { componentOnDemand, onDemand } from '../editor/on-demand.js';

export const controls = /* @__PURE__ */ onDemand(() => import('./controls.js'));

type Controls = Awaited<ReturnType<typeof controls.load>>;

/** A component of `controls.ts`, which is fetched as it mounts. Mark each call as pure. */
export const deferred = <Name extends keyof Controls>(name: Name, options?: { takesFocus: boolean }) =>
  componentOnDemand(controls, name, options);

// Those that several blocks have.
export const AltTextControl = /* @__PURE__ */ deferred('AltTextControl');
export const LinkButton = /* @__PURE__ */ deferred('LinkButton');
export const LinkForm = /* @__PURE__ */ deferred('LinkForm', { takesFocus: true });
export const MediaReplaceFlow = /* @__PURE__ */ deferred('MediaReplaceFlow');
export const PosterControl = /* @__PURE__ */ deferred('PosterControl');
export const TextAlignMenu = /* @__PURE__ */ deferred('TextAlignMenu');
