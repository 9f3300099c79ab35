'use client';

import { useEffect, useState, type CSSProperties } from 'react';
import { onEnter } from '../../a11y/on-enter.js';
import { useLatest } from '../../a11y/use-latest.js';
import { fromHsl, toHex, toHsl, type Color, type HslColor } from '../../color/color.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { BaseControl } from '../base-control/base-control.js';
import { InputField } from '../base-control/input-field.js';
import { describeColor } from './colors.js';
import { Swatch } from './swatch.js';
import type { ColorText } from './use-color-text.js';

interface CustomColorProps {
  /** What `typed` shows, if that is a colour. */
  color: Color | undefined;
  typed: ColorText;
  onChange: (color: string) => void;
  enableAlpha: boolean;
}

const hexOf = (color: HslColor) => toHex(fromHsl(color));

/** The fields that mix a colour. They belong to no form, so that Enter in one submits nothing. */
export function CustomColor({ color, typed, onChange, enableAlpha }: CustomColorProps) {
  const i18n = useI18n();
  const { __ } = i18n;
  // Hex is coarser than the sliders, and a grey has no hue at all, so their places are kept while they give the value.
  const [mixed, setMixed] = useState<HslColor>();
  const given = color ? toHsl(color) : { h: 220, s: 70, l: 50, a: 1 };
  const hsla = mixed && color && hexOf(mixed) === toHex(color) ? mixed : given;

  // A field that is removed, as when its popover closes, does not blur.
  const finish = useLatest(typed.finish);
  useEffect(() => () => finish.current(), [finish]);

  const channels: [channel: keyof HslColor, label: string, max: number, scale: number][] = [
    ['h', __('Hue', 'quoin'), 360, 1],
    ['s', __('Saturation', 'quoin'), 100, 1],
    ['l', __('Lightness', 'quoin'), 100, 1],
    ['a', __('Opacity', 'quoin'), 100, 100],
  ];

  return (
    <div className="quoin-custom-color">
      <InputField
        label={__('Hex or RGB', 'quoin')}
        form=""
        dir="ltr"
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        prefix={<Swatch color={typed.shown} />}
        help={describeColor(i18n, typed.shown, color)}
        error={typed.error}
        value={typed.text}
        onChange={({ target }) => typed.type(target.value)}
        onKeyDown={onEnter(typed.finish)}
        onBlur={typed.finish}
      />
      {channels.slice(0, enableAlpha ? 4 : 3).map(([channel, label, max, scale]) => {
        const amount = Math.round(hsla[channel] * scale);
        // The hues are shown at full strength, or a grey would leave nothing to choose by.
        const base = channel === 'h' ? { h: 0, s: 90, l: 55, a: 1 } : { ...hsla, a: 1 };
        const stops = [0, 1, 2, 3, 4, 5, 6].map((stop) =>
          hexOf({ ...base, [channel]: (stop * max) / 6 / scale }),
        );
        return (
          <BaseControl key={channel} label={label}>
            <input
              type="range"
              form=""
              className="quoin-custom-color__slider quoin-focusable"
              style={{ '--_stops': stops.join() } as CSSProperties}
              max={max}
              value={amount}
              aria-valuetext={`${amount}${channel === 'h' ? '°' : '%'}, ${describeColor(i18n, hexOf(hsla))}`}
              onChange={({ target }) => {
                const next = {
                  ...hsla,
                  ...(!enableAlpha && { a: 1 }),
                  [channel]: Number(target.value) / scale,
                };
                setMixed(next);
                typed.drop();
                if (hexOf(next) !== typed.shown) onChange(hexOf(next));
              }}
            />
          </BaseControl>
        );
      })}
    </div>
  );
}
