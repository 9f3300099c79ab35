'use client';

import { colord, type HslaColor } from 'colord';
import { useState, type CSSProperties } from 'react';
import { onEnter } from '../../a11y/on-enter.js';
import { speak } from '../../a11y/speak.js';
import { parseColor } from '../../color/color.js';
import { __ } from '../../i18n/translate.js';
import { BaseControl } from '../base-control/base-control.js';
import { InputField } from '../base-control/input-field.js';
import { useDraft } from '../number-control/use-draft.js';
import { colorKey, describeColor } from './colors.js';
import { Swatch } from './swatch.js';

interface CustomColorProps {
  value: string;
  onChange: (color: string) => void;
  enableAlpha: boolean;
}

const toHex = (color: HslaColor) => colord(color).toHex();

/** The fields that mix a colour. They belong to no form, so that Enter in one submits nothing. */
export function CustomColor({ value, onChange, enableAlpha }: CustomColorProps) {
  // Hex is coarser than the sliders, and a grey has no hue at all, so their places are kept while they give the value.
  const [mixed, setMixed] = useState<HslaColor>();
  const hsla =
    mixed && toHex(mixed) === colorKey(value)
      ? mixed
      : (parseColor(value)?.toHsl() ?? { h: 220, s: 70, l: 50, a: 1 });
  const draft = useDraft(value);
  const [error, setError] = useState('');

  function read(text: string) {
    const color = parseColor(text) ?? parseColor(`#${text.trim()}`);
    return color && (enableAlpha || color.alpha() === 1) ? color.toHex() : undefined;
  }

  function commit() {
    if (draft.text === undefined) return;
    const color = read(draft.text);
    if (color) speak(describeColor(color));
    if (color || !draft.text.trim()) draft.drop();
    else if (parseColor(draft.text)) setError(__('Enter a colour with no transparency.', 'quoin'));
    else setError(__('Enter a colour such as #1e40af or rgb(30, 64, 175).', 'quoin'));
  }

  const channels: [channel: keyof HslaColor, label: string, max: number, scale: number][] = [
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
        prefix={<Swatch color={value} />}
        help={describeColor(value)}
        error={draft.text !== undefined && error}
        value={draft.text ?? value}
        onChange={({ target }) => {
          setError('');
          draft.keep(target.value, read(target.value), onChange);
        }}
        onKeyDown={onEnter(commit)}
        onBlur={commit}
      />
      {channels.slice(0, enableAlpha ? 4 : 3).map(([channel, label, max, scale]) => {
        const amount = Math.round(hsla[channel] * scale);
        // The hues are shown at full strength, or a grey would leave nothing to choose by.
        const base = channel === 'h' ? { h: 0, s: 90, l: 55, a: 1 } : { ...hsla, a: 1 };
        const stops = [0, 1, 2, 3, 4, 5, 6].map((stop) =>
          toHex({ ...base, [channel]: (stop * max) / 6 / scale }),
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
              aria-valuetext={`${amount}${channel === 'h' ? '°' : '%'}, ${describeColor(toHex(hsla))}`}
              onChange={({ target }) => {
                const next = {
                  ...hsla,
                  ...(!enableAlpha && { a: 1 }),
                  [channel]: Number(target.value) / scale,
                };
                setMixed(next);
                draft.drop();
                if (toHex(next) !== value) onChange(toHex(next));
              }}
            />
          </BaseControl>
        );
      })}
    </div>
  );
}
