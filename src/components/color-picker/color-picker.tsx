'use client';

import { forwardRef } from 'react';
import { partId } from '../base-control/field-ids.js';
import { GroupField, useGroupField, type GroupFieldProps } from '../base-control/group-field.js';
import { useFieldValue } from '../base-control/use-field-value.js';
import { useRegisterCheck } from '../base-control/use-register-check.js';
import { useCheckpoint, type CheckpointProps } from '../base-control/use-typed-value.js';
import { useResolvedColors } from '../use-resolved-colors.js';
import { ColorMixer } from './color-mixer.js';
import { useColorText } from './use-color-text.js';

export interface ColorPickerProps extends CheckpointProps, Omit<GroupFieldProps, 'color'> {
  /** Any CSS colour, if the owner keeps it. `null` and `''` are no colour. */
  value?: string | null;
  /** Gutenberg's name for `value`. */
  color?: string | null;
  /** The colour at first, and after its form is reset. Default: the first `value`, or none. */
  defaultValue?: string | null;
  /** Called with each new colour as hex, or with the earlier value for refused text and a reset (`''` for none). */
  onChange?: (color: string) => void;
  /** Whether the colour may be translucent, which gives hex of eight digits. Default: `false`. */
  enableAlpha?: boolean;
  /** How the Copy button writes the colour. Default: `'hex'`. */
  copyFormat?: 'hex' | 'rgb' | 'hsl';
  /** Submits the colour with a form. */
  name?: string;
  /** Whether a form needs a colour. Default: `false`. */
  required?: boolean;
}

/**
 * Mixes any colour: on an area of saturation and brightness, by hue and opacity, or typed as hex, RGB or HSL. The
 * value stays as it was written until it is changed, and the hue outlasts a visit to grey, black or white.
 */
export const ColorPicker = /* @__PURE__ */ forwardRef<HTMLElement, ColorPickerProps>(function ColorPicker(
  {
    color,
    value = color,
    defaultValue,
    onChange,
    enableAlpha = false,
    copyFormat,
    checkpoint,
    name,
    required,
    error,
    ...rest
  },
  ref,
) {
  const { id, groupRef, groupProps } = useGroupField(rest.id, ref);
  useRegisterCheck(onChange);
  const [held, setHeld] = useFieldValue<string | null>(
    groupRef,
    { value, defaultValue, onChange: (next) => onChange?.(next ?? '') },
    null,
  );
  const ownCheckpoint = useCheckpoint(held, setHeld);
  const typed = useColorText(held ?? '', setHeld, enableAlpha);
  const read = useResolvedColors(groupRef, [held ?? '']);

  return (
    <GroupField {...rest} {...groupProps} error={error}>
      <ColorMixer
        {...{ typed, enableAlpha, copyFormat, required }}
        errorId={error ? partId(id, 'error') : undefined}
        form={rest.form}
        color={read(typed.shown) ?? undefined}
        onChange={setHeld}
        checkpoint={checkpoint ?? ownCheckpoint}
      />
      {name && <input type="hidden" form={rest.form} name={name} value={held ?? ''} />}
    </GroupField>
  );
});
