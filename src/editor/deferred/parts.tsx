'use client';
import { dropdownWith } from '../../components/dropdown/dropdown-with.js';
import { componentOnDemand, onDemand, useArrived } from '../on-demand.js';
import type { Tools } from './tools-type.js';

/** The code of `tools.ts`. `provider.tsx` says how to fetch it. */
export const tools = /* @__PURE__ */ onDemand<Tools>();

export const AddressForm = /* @__PURE__ */ componentOnDemand(tools, 'AddressForm');
export const BlockSettings = /* @__PURE__ */ componentOnDemand(tools, 'BlockSettings');
export const BlockTools = /* @__PURE__ */ componentOnDemand(tools, 'BlockTools');
export const ChecksPanel = /* @__PURE__ */ componentOnDemand(tools, 'ChecksPanel');
export const Choices = /* @__PURE__ */ componentOnDemand(tools, 'Choices');
export const ChoicesAtSelection = /* @__PURE__ */ componentOnDemand(tools, 'ChoicesAtSelection');
export const CodeView = /* @__PURE__ */ componentOnDemand(tools, 'CodeView');
export const FindBar = /* @__PURE__ */ componentOnDemand(tools, 'FindBar');
export const FloatingTools = /* @__PURE__ */ componentOnDemand(tools, 'FloatingTools');
export const HtmlEditor = /* @__PURE__ */ componentOnDemand(tools, 'HtmlEditor');
export const Overview = /* @__PURE__ */ componentOnDemand(tools, 'Overview');
export const Preview = /* @__PURE__ */ componentOnDemand(tools, 'Preview');
export const SelectionSummary = /* @__PURE__ */ componentOnDemand(tools, 'SelectionSummary');
export const Suggestions = /* @__PURE__ */ componentOnDemand(tools, 'Suggestions');
export const TourGuide = /* @__PURE__ */ componentOnDemand(tools, 'TourGuide');

const FOCUSING = { takesFocus: true };

export const CompareDialog = /* @__PURE__ */ componentOnDemand(tools, 'CompareDialog', FOCUSING);
export const FieldForm = /* @__PURE__ */ componentOnDemand(tools, 'FieldForm', FOCUSING);
export const LeaveDialog = /* @__PURE__ */ componentOnDemand(tools, 'LeaveDialog', FOCUSING);
export const Library = /* @__PURE__ */ componentOnDemand(tools, 'Library', FOCUSING);
export const OpenDialog = /* @__PURE__ */ componentOnDemand(tools, 'OpenDialog', FOCUSING);

/** The kit's `Dropdown`, for a button that shows at rest. Only its popover waits. */
export const Dropdown = /* @__PURE__ */ dropdownWith(
  /* @__PURE__ */ componentOnDemand(tools, 'Popover', FOCUSING),
);

// These two are always mounted, so they fetch nothing: pointing at the editor or focusing it does.

export function BlockIssues() {
  const code = useArrived(tools);
  return code && <code.BlockIssues />;
}

/** What follows a pointer over the canvas. */
export function PointerMarks() {
  const code = useArrived(tools);
  return (
    code && (
      <>
        <code.BetweenBlocks />
        <code.DropLayer />
      </>
    )
  );
}
