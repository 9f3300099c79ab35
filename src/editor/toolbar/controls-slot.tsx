'use client';
import { Slot } from '../../index.js';
import { useEditor } from '../context.js';
import { slotName, type ControlGroup } from './block-controls.js';

/** Shows what blocks have sent to a group. Events from a portal would miss the toolbar's own handlers. */
export function ControlsSlot({ group }: { group: ControlGroup }) {
  return <Slot name={slotName(useEditor(), group)} />;
}
