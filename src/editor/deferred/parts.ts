'use client';
import { createElement, Fragment, useSyncExternalStore, type ComponentType } from 'react';
import { onDemand, useOnDemand, type OnDemand } from '../on-demand.js';

// A static import of anything that these three export would put it back in the first load.
export const tools = /* @__PURE__ */ onDemand(() => import('./tools.js'));
export const panels = /* @__PURE__ */ onDemand(() => import('./panels.js'));
export const pasting = /* @__PURE__ */ onDemand(() => import('./pasting.js'));

/** Components of one chunk all appear in the same render. */
function from<Code, Props extends object>(part: OnDemand<Code>, pick: (code: Code) => ComponentType<Props>) {
  return function DeferredPart(props: Props) {
    const code = useOnDemand(part);
    return code ? createElement(pick(code), props) : null;
  };
}

export const BlockSettings = /* @__PURE__ */ from(tools, (code) => code.BlockSettings);
export const BlockTools = /* @__PURE__ */ from(tools, (code) => code.BlockTools);
export const Choices = /* @__PURE__ */ from(tools, (code) => code.Choices);
export const FloatingTools = /* @__PURE__ */ from(tools, (code) => code.FloatingTools);
export const SelectionSummary = /* @__PURE__ */ from(tools, (code) => code.SelectionSummary);
export const Suggestions = /* @__PURE__ */ from(tools, (code) => code.Suggestions);

export const ChecksPanel = /* @__PURE__ */ from(panels, (code) => code.ChecksPanel);
export const CodeView = /* @__PURE__ */ from(panels, (code) => code.CodeView);
export const CompareDialog = /* @__PURE__ */ from(panels, (code) => code.CompareDialog);
export const FindBar = /* @__PURE__ */ from(panels, (code) => code.FindBar);
export const HelpDialog = /* @__PURE__ */ from(panels, (code) => code.HelpDialog);
export const HtmlEditor = /* @__PURE__ */ from(panels, (code) => code.HtmlEditor);
export const LockDialog = /* @__PURE__ */ from(panels, (code) => code.LockDialog);
export const MoveToDialog = /* @__PURE__ */ from(panels, (code) => code.MoveToDialog);
export const Overview = /* @__PURE__ */ from(panels, (code) => code.Overview);
export const Palette = /* @__PURE__ */ from(panels, (code) => code.Palette);
export const Preview = /* @__PURE__ */ from(panels, (code) => code.Preview);
export const RepairDialog = /* @__PURE__ */ from(panels, (code) => code.RepairDialog);
export const TourGuide = /* @__PURE__ */ from(panels, (code) => code.TourGuide);

/** What follows a pointer over the canvas. It is always mounted, so it fetches nothing: pointing at the editor does. */
export function PointerMarks() {
  const code = useSyncExternalStore(tools.store.subscribe, tools.store.get, () => undefined);
  return code
    ? createElement(Fragment, null, createElement(code.BetweenBlocks), createElement(code.DropLayer))
    : null;
}
