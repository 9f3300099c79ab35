'use client';

import { useRef, useState } from 'react';
import { useFieldValue } from '../base-control/use-field-value.js';
import type { FormElementRef } from '../base-control/use-form-reset.js';
import { useCheckpoint } from '../base-control/use-typed-value.js';

/** A colour or a gradient on offer. */
export interface Preset {
  paint: string;
  name?: string;
  slug?: string;
}

interface Options {
  value: string | null | undefined;
  defaultValue: string | null | undefined;
  onChange: ((paint: string | null, index?: number, slug?: string) => void) | undefined;
  selectedSlug: string | undefined;
  presets: Preset[];
  /** One spelling for all the ways of writing a value. */
  keyOf: (paint: string) => string;
}

/** The value of a field with presets, and which of them it is. The owner is told a preset's index and slug too. */
export function usePresetValue(ref: FormElementRef, options: Options) {
  const { value, defaultValue, onChange, selectedSlug, presets, keyOf } = options;
  const picked = useRef<number>(undefined);
  const [lastPicked, setLastPicked] = useState<number>();
  const [held, setHeld] = useFieldValue(ref, { value, defaultValue, onChange: report }, null);
  function report(paint: string | null) {
    const index = picked.current;
    picked.current = undefined;
    setLastPicked(index);
    if (index === undefined) onChange?.(paint || null);
    else onChange?.(paint, index, presets[index]?.slug);
  }

  const heldKey = keyOf(held ?? '');
  const matches = presets.filter(({ paint }) => keyOf(paint) === heldKey);
  const selected =
    matches.find(({ slug }) => slug && slug === selectedSlug) ??
    matches.find((preset) => preset === presets[lastPicked ?? -1]) ??
    matches[0];

  function choose({ paint, index }: { paint: string | null; index: number }) {
    picked.current = index < 0 ? undefined : index;
    setHeld(paint);
  }

  return {
    held: held ?? '',
    setHeld,
    selected,
    pick: (preset: Preset) => choose({ paint: preset.paint, index: presets.indexOf(preset) }),
    checkpoint: useCheckpoint({ paint: held, index: selected ? presets.indexOf(selected) : -1 }, choose),
  };
}
