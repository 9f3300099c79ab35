'use client';

import { forwardRef, useRef, useState, type CSSProperties } from 'react';
import { useI18n } from '../../i18n/use-i18n.js';
import { partId } from '../base-control/field-ids.js';
import { GroupField, useGroupField, type GroupFieldProps } from '../base-control/group-field.js';
import { useFieldValue } from '../base-control/use-field-value.js';
import { useDraftReset } from '../base-control/use-form-reset.js';
import { useRegisterCheck } from '../base-control/use-register-check.js';
import { useCheckpoint, type CheckpointProps } from '../base-control/use-typed-value.js';
import { flag } from '../class-names.js';
import type { ColorPaletteProps } from '../color-palette/color-palette.js';
import { isOneCssValue } from '../css-value.js';
import { RangeControl } from '../range-control/range-control.js';
import { SelectControl } from '../select-control/select-control.js';
import { parseQuantity } from '../unit-control/quantities.js';
import { UnitControl, type Unit } from '../unit-control/unit-control.js';
import { BorderColor } from './border-color.js';

export interface Border {
  /** Any CSS colour. */
  color?: string;
  /** A CSS line style, such as `solid`. */
  style?: string;
  /** A CSS length. */
  width?: string;
}

/** What the user changed. */
export interface BorderChange {
  part: keyof Border;
  /** The slug of the colour, if it is a preset. */
  slug?: string;
}

export interface BorderControlProps
  extends GroupFieldProps, CheckpointProps, Pick<ColorPaletteProps, 'colors' | 'selectedSlug'> {
  /** The border, if the owner keeps it. `null` is no border. */
  value?: Border | null;
  /** The border at first, and after its form is reset. Default: the first `value`, or none. */
  defaultValue?: Border | null;
  /** Called with the whole border, or `null` if nothing is set, and with the part that the user changed. */
  onChange?: (value: Border | null, change?: BorderChange) => void;
  /** Offers the preset colours only. Default: `false`. */
  disableCustomColors?: boolean;
  /** Whether a custom colour may be translucent. Default: `true`. */
  enableAlpha?: boolean;
  /** Whether the colour can be set. Default: `true`. */
  enableColor?: boolean;
  /** Whether the width can be set. Default: `true`. */
  enableWidth?: boolean;
  /** Whether the line style can be set. Default: `true`. */
  enableStyle?: boolean;
  /** The parts that differ from side to side, which are shown as "Mixed". Default: none. */
  mixed?: readonly (keyof Border)[];
  /** The units on offer. Default: px, em and rem. */
  units?: Unit[];
  /** Hides the list of units, and keeps to the current one. Default: `false`. */
  disableUnits?: boolean;
  /** Whether a style with no width and no colour counts as no border. Default: `true`. */
  shouldSanitizeBorder?: boolean;
  /** Adds a slider for the width. Default: `false`. */
  withSlider?: boolean;
  /** Keeps the control narrow. Default: `false`. */
  isCompact?: boolean;
  /** How wide the control is, unless it is compact. Default: all the room there is. */
  width?: CSSProperties['width'];
  /** Submits the border with a form, as `name[color]`, `name[style]` and `name[width]`. */
  name?: string;
  /** Whether a form needs a width. Default: `false`. */
  required?: boolean;
}

const PARTS = ['color', 'style', 'width'] as const;
const UNITS: Unit[] = [{ value: 'px' }, { value: 'em' }, { value: 'rem' }];

/** Sets the colour, width and line style of a border. Changing one leaves the others exactly as they were. */
export const BorderControl = /* @__PURE__ */ forwardRef<HTMLElement, BorderControlProps>(
  function BorderControl(
    {
      value,
      defaultValue,
      onChange,
      colors,
      selectedSlug,
      disableCustomColors,
      enableAlpha = true,
      enableColor = true,
      enableWidth = true,
      enableStyle = true,
      mixed = [],
      units = UNITS,
      disableUnits,
      shouldSanitizeBorder = true,
      withSlider,
      isCompact,
      width: room,
      checkpoint: givenCheckpoint,
      name,
      required,
      ...rest
    },
    ref,
  ) {
    const { __, _x } = useI18n();
    const { id, labelId, groupRef, groupProps } = useGroupField(rest.id, ref);
    const { form } = rest;
    useRegisterCheck(onChange);
    const changed = useRef<BorderChange>(undefined);
    const [held, setHeld] = useFieldValue(groupRef, { value, defaultValue, onChange: report }, null);
    function report(next: Border | null) {
      const change = changed.current;
      changed.current = undefined;
      onChange?.(next, change);
    }
    const ownCheckpoint = useCheckpoint(held, setHeld);

    // A style that is chosen first, or that outlasts a width being retyped, waits for a width or a colour.
    const [waitingStyle, setWaitingStyle] = useState<string>();
    useDraftReset(groupRef, () => setWaitingStyle(undefined));
    const border = held ?? (waitingStyle ? { style: waitingStyle } : {});
    const { color = '', style = '', width = '' } = border;

    function checkpoint() {
      const restore = (givenCheckpoint ?? ownCheckpoint)();
      return () => {
        setWaitingStyle(waitingStyle);
        restore();
      };
    }

    function set(part: keyof Border, text: string | null, slug?: string) {
      const next = { ...border, [part]: text };
      if (!text) delete next[part];
      const isUnset = shouldSanitizeBorder ? !next.color && !next.width : !PARTS.some((one) => next[one]);
      setWaitingStyle(isUnset ? next.style : undefined);
      if (isUnset && !held && mixed.length === 0) return;
      changed.current = { part, slug };
      setHeld(isUnset ? null : next);
    }

    const named = (part: string) => ({
      id: `${id}__${part}`,
      'aria-labelledby': `${labelId} ${partId(`${id}__${part}`, 'label')}`,
    });
    const mixedText = __('Mixed', 'quoin');
    const shownStyle = mixed.includes('style') ? mixedText : style;
    const styles = [
      { value: '', label: _x('Default', 'setting', 'quoin') },
      { value: 'solid', label: _x('Solid', 'border style', 'quoin') },
      { value: 'dashed', label: _x('Dashed', 'border style', 'quoin') },
      { value: 'dotted', label: _x('Dotted', 'border style', 'quoin') },
      { value: 'none', label: _x('None', 'border style', 'quoin') },
    ];
    if (!styles.some(({ value }) => value === shownStyle))
      styles.push({ value: shownStyle, label: shownStyle });
    const quantity = parseQuantity(String(width));
    const unit = quantity?.unit || (units[0]?.value ?? 'px');
    const isFine = /em$/.test(unit);
    const isSized = room !== undefined && !isCompact && isOneCssValue(String(room));

    // Each field's default is its value, since a form's reset restores the border as a whole.
    return (
      <GroupField {...rest} {...groupProps} style={isSized ? { width: room, ...rest.style } : rest.style}>
        <div className="quoin-border-control" data-compact={flag(isCompact)}>
          {enableColor && (
            <BorderColor
              {...{ colors, selectedSlug, disableCustomColors, enableAlpha, checkpoint, form, labelId }}
              id={`${id}__color`}
              value={color}
              emptyName={mixed.includes('color') ? mixedText : __('No colour', 'quoin')}
              onChange={(next, _index, slug) => set('color', next, slug)}
            />
          )}
          {enableWidth && (
            <UnitControl
              {...named('width')}
              {...{ units, disableUnits, checkpoint, form, required }}
              label={__('Width', 'quoin')}
              placeholder={mixed.includes('width') ? mixedText : undefined}
              min={0}
              keywords={['thin', 'medium', 'thick']}
              value={width}
              defaultValue={width}
              onChange={(next) => set('width', next)}
            />
          )}
          {enableStyle && (
            <SelectControl
              {...named('style')}
              label={_x('Style', 'of a border', 'quoin')}
              form=""
              options={styles}
              value={shownStyle}
              onChange={(next) => set('style', next)}
            />
          )}
          {enableWidth && withSlider && (
            <RangeControl
              {...named('slider')}
              label={__('Width', 'quoin')}
              hideLabelFromVision
              className="quoin-border-control__slider"
              form=""
              withInputField={false}
              max={Math.max(isFine ? 2 : 20, Math.ceil(quantity?.number ?? 0))}
              step={isFine ? 0.05 : 1}
              getValueText={(number) => String(width) || number + unit}
              value={quantity?.number ?? null}
              onChange={(number) => set('width', `${number ?? 0}${unit}`)}
            />
          )}
        </div>
        {name &&
          PARTS.map((part) => (
            <input
              key={part}
              type="hidden"
              form={form}
              name={`${name}[${part}]`}
              value={held?.[part] ?? ''}
            />
          ))}
      </GroupField>
    );
  },
);
