'use client';

import { forwardRef, useMemo } from 'react';
import { findTabbable } from '../../a11y/focus-order.js';
import { useFocusReturn } from '../../a11y/focus-return.js';
import { speak } from '../../a11y/speak.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { linkControl } from '../base-control/field-ids.js';
import { GroupField, useGroupField, type GroupFieldProps } from '../base-control/group-field.js';
import { useRegisterCheck } from '../base-control/use-register-check.js';
import type { CheckpointProps } from '../base-control/use-typed-value.js';
import { useValidity } from '../base-control/use-validity.js';
import { PresetFooter } from '../color-palette/preset-footer.js';
import { PresetList, type PresetListOptions } from '../color-palette/preset-list.js';
import { usePresetValue, type Preset } from '../color-palette/use-preset-value.js';
import { useResolvedColors } from '../use-resolved-colors.js';
import { CustomGradient } from './custom-gradient.js';
import { doubtsOf, parseGradient, STARTER } from './gradient.js';
import { KeptGradient } from './kept-gradient.js';

export interface GradientPreset {
  /** Any CSS gradient. */
  gradient: string;
  /** What it is called. */
  name: string;
  /** What it is stored as. */
  slug?: string;
}

export interface GradientGroup {
  /** The heading above these gradients. */
  name: string;
  /** Its swatches, in order. */
  gradients: readonly GradientPreset[];
}

interface OwnProps extends Omit<GroupFieldProps, 'label'>, PresetListOptions, CheckpointProps {
  /** The field's name, for everyone. Required, unless `aria-label` or `aria-labelledby` gives it. */
  label?: GroupFieldProps['label'];
  /** The presets, or named groups of them. Default: none. */
  gradients?: readonly GradientPreset[] | readonly GradientGroup[];
  /** The gradient as CSS, if the owner keeps it. `null` is no gradient. */
  value?: string | null;
  /** The gradient at first, and after its form is reset. Default: the first `value`, or none. */
  defaultValue?: string | null;
  /** Called with a preset's gradient, index (across all groups) and slug; with edited CSS; or with `null` on clearing. */
  onChange?: (gradient: string | null, index?: number, slug?: string) => void;
  /** Says which preset is meant, where several are the same. Default: the one last chosen. */
  selectedSlug?: string;
  /** Whether it has a Clear button. Default: `true`. */
  clearable?: boolean;
  /** Offers the presets only. Default: `false`. */
  disableCustomGradients?: boolean;
  /** Whether a stop's colour may be translucent. Default: `true`. */
  enableAlpha?: boolean;
  /** Submits the gradient with a form. */
  name?: string;
  /** Whether a form needs a gradient. Default: `false`. */
  required?: boolean;
}

export type GradientPickerProps = OwnProps &
  (Pick<GroupFieldProps, 'label'> | { 'aria-label': string } | { 'aria-labelledby': string });

const keyOf = (gradient: string) =>
  gradient
    .replace(/\s+/g, ' ')
    .replace(/ ?([(),]) ?/g, '$1')
    .trim();

const toPreset = ({ gradient, name, slug }: GradientPreset): Preset => ({ paint: gradient, name, slug });

/**
 * Chooses a gradient from presets, or builds a linear or radial one from stops on a bar. An edit changes only its own
 * part of the CSS. A gradient that the bar cannot show, such as a conic one, has a field for each colour.
 */
export const GradientPicker = /* @__PURE__ */ forwardRef<HTMLElement, GradientPickerProps>(
  function GradientPicker(
    {
      label,
      gradients = [],
      value,
      defaultValue,
      onChange,
      selectedSlug,
      clearable = true,
      disableCustomGradients,
      enableAlpha = true,
      asButtons,
      loop,
      headingLevel,
      checkpoint,
      name,
      required,
      ...rest
    },
    ref,
  ) {
    const { __ } = useI18n();
    const { id, labelId, groupRef, groupProps } = useGroupField(rest.id, ref);
    const groups = gradients.map((entry) =>
      'gradients' in entry
        ? { name: entry.name, presets: entry.gradients.map(toPreset) }
        : { presets: [toPreset(entry)] },
    );
    const { held, setHeld, selected, ...field } = usePresetValue(groupRef, {
      ...{ value, defaultValue, onChange, selectedSlug, keyOf },
      presets: groups.flatMap((group) => group.presets),
    });
    const parsed = useMemo(() => parseGradient(held || STARTER), [held]);
    const doubts = parsed ? doubtsOf(parsed) : [];
    const gradient = doubts.every(useResolvedColors(groupRef, doubts)) ? parsed : undefined;
    const nameOf = ({ name, paint }: Preset) => name || paint;
    const namedBy = rest['aria-labelledby'] ?? labelId;

    const custom = {
      enableAlpha,
      form: rest.form,
      onChange: setHeld,
      checkpoint: checkpoint ?? field.checkpoint,
    };

    // The bar and the list of colours take each other's place, as after an undo.
    const customRef = useFocusReturn(() => {
      const body = groupRef.current?.querySelector<HTMLElement>('.quoin-gradient-picker__body');
      if (body) findTabbable(body)[0]?.focus();
    });

    useRegisterCheck(onChange);
    const validity = useValidity({
      isMissing: required && !held,
      form: rest.form,
      focus: () => groupRef.current?.focus(),
    });

    function clear() {
      setHeld(null);
      speak(__('Gradient cleared', 'quoin'));
    }

    return (
      <GroupField
        {...rest}
        {...groupProps}
        error={rest.error || validity.error}
        label={label ?? rest['aria-label'] ?? __('Gradient', 'quoin')}
        hideLabelFromVision={rest.hideLabelFromVision ?? !label}
      >
        <PresetList
          {...linkControl(id, rest.help, rest.error)}
          {...{ groups, selected, nameOf, asButtons, loop, headingLevel }}
          id={`${id}__presets`}
          aria-labelledby={namedBy}
          aria-required={required}
          aria-disabled={rest.disabled}
          onPick={field.pick}
        />
        {!disableCustomGradients && (
          <div key={String(!gradient)} ref={customRef} className="quoin-gradient-picker__body">
            {gradient ? (
              <CustomGradient {...custom} gradient={gradient} />
            ) : (
              <KeptGradient {...custom} text={held} />
            )}
          </div>
        )}
        <PresetFooter
          labelId={namedBy}
          clearable={clearable}
          paint={held}
          name={
            selected ? nameOf(selected) : held ? __('Custom gradient', 'quoin') : __('No gradient', 'quoin')
          }
          onClear={held ? clear : undefined}
        />
        {name && <input type="hidden" form={rest.form} name={name} value={held} />}
        {validity.standIn}
      </GroupField>
    );
  },
);
