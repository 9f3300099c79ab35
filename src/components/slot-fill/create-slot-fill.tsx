'use client';
import { forwardRef } from 'react';
import type { FillContent, FillProps, SlotName } from './fill-registry.js';
import { Fill, type FillComponentProps } from './fill.js';
import { Slot, type SlotProps } from './slot.js';

/** A `Slot` and a `Fill` that already have their name, and agree on the type of `fillProps`. */
export function createSlotFill<Props extends object = FillProps>(name: SlotName) {
  return {
    name,
    Slot: forwardRef<HTMLElement, Omit<SlotProps<Props>, 'name'>>(function NamedSlot(props, ref) {
      return <Slot {...(props as Omit<SlotProps, 'name'>)} name={name} ref={ref} />;
    }),
    Fill: function NamedFill({ children }: Omit<FillComponentProps<Props>, 'name'>) {
      return <Fill name={name}>{children as FillContent}</Fill>;
    },
  };
}
