'use client';

import { Copy } from 'lucide-react';
import { useEffect, useRef, useState, type CSSProperties } from 'react';
import { mirrorSliderArrows } from '../../a11y/slider-arrows.js';
import { speak } from '../../a11y/speak.js';
import { useLatest } from '../../a11y/use-latest.js';
import { toHex, type Color } from '../../color/color.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { InputField } from '../base-control/input-field.js';
import { IconButton } from '../button/icon-button.js';
import { ColorIndicator } from '../color-indicator/color-indicator.js';
import { NumberControl } from '../number-control/number-control.js';
import { SelectControl } from '../select-control/select-control.js';
import { ColorArea } from './color-area.js';
import { describeColor, nameColor } from './color-names.js';
import {
  formatColor,
  hexOf,
  RESTING,
  withColor,
  withHsl,
  withHue,
  type ColorFormat,
  type Mix,
} from './mix.js';
import type { ColorText } from './use-color-text.js';

interface ColorMixerProps {
  /** What `typed` shows, if that is a colour. */
  color: Color | undefined;
  typed: ColorText;
  onChange: (color: string) => void;
  checkpoint: () => () => void;
  enableAlpha: boolean;
  copyFormat?: ColorFormat;
  /** The form of the typed fields. With `''` they belong to none, and Enter in one submits nothing. */
  form: string | undefined;
  required?: boolean;
  /** The id of the owner's error, while it has one. */
  errorId?: string;
}

interface Channel {
  label: string;
  max: number;
  amount: number;
  set: (amount: number) => Mix;
}

/** The controls of a `ColorPicker`, for an owner that keeps the value and its text. */
export function ColorMixer(props: ColorMixerProps) {
  const { color, typed, onChange, checkpoint, enableAlpha, copyFormat = 'hex', form, required } = props;
  const i18n = useI18n();
  const { __, _x } = i18n;
  const [format, setFormat] = useState('rgb');
  const [copyError, setCopyError] = useState<string>();
  const [mixed, setMixed] = useState(RESTING);
  const last = useRef(RESTING);
  const mix = color ? withColor(hexOf(mixed) === toHex(color) ? mixed : last.current, color) : mixed;
  useEffect(() => void (last.current = mix));

  // A field that is removed, as when its popover closes, does not blur.
  const commit = useLatest(typed.commit);
  useEffect(() => () => void commit.current(), [commit]);

  function change(wanted: Mix) {
    const next = enableAlpha ? wanted : withColor(wanted, { ...wanted.color, a: 1 });
    setMixed(next);
    typed.drop();
    // A move that gives the same colour leaves the owner's spelling of it, or its variable, alone.
    if (!color || hexOf(next) !== toHex(color)) onChange(hexOf(next));
  }

  function channelCheckpoint() {
    const restore = checkpoint();
    return () => {
      setMixed(mix);
      restore();
    };
  }

  async function copy(button: Element) {
    try {
      await button.ownerDocument.defaultView?.navigator.clipboard.writeText(formatColor(mix, copyFormat));
      speak(__('Colour copied', 'quoin'));
    } catch {
      setCopyError(__('The browser did not allow copying. Select the text and copy it.', 'quoin'));
    }
  }

  const byte = (key: 'r' | 'g' | 'b', label: string): Channel => ({
    label,
    max: 255,
    amount: mix.color[key],
    set: (amount) => withColor(mix, { ...mix.color, [key]: amount }),
  });
  const share = (key: 's' | 'l', label: string): Channel => ({
    label,
    max: 100,
    amount: mix.hsl[key],
    set: (amount) => withHsl(mix, { ...mix.hsl, [key]: amount }),
  });
  const hue: Channel = { label: __('Hue', 'quoin'), max: 360, amount: mix.hue, set: (h) => withHue(mix, h) };
  const opacity: Channel = {
    label: __('Opacity', 'quoin'),
    max: 100,
    amount: mix.color.a * 100,
    set: (amount) => withColor(mix, { ...mix.color, a: amount / 100 }),
  };
  const channels =
    format === 'rgb'
      ? [
          byte('r', _x('Red', 'colour channel', 'quoin')),
          byte('g', _x('Green', 'colour channel', 'quoin')),
          byte('b', _x('Blue', 'colour channel', 'quoin')),
        ]
      : [hue, share('s', __('Saturation', 'quoin')), share('l', __('Lightness', 'quoin'))];

  const renderSlider = ({ label, max, amount, set }: Channel, unit: string, stops: string) => (
    <input
      type="range"
      form=""
      className="quoin-color-mixer__slider quoin-focusable"
      style={{ '--_stops': stops } as CSSProperties}
      aria-label={label}
      aria-valuetext={`${Math.round(amount)}${unit}, ${nameColor(i18n, mix.color)}`}
      max={max}
      value={Math.round(amount)}
      onKeyDown={mirrorSliderArrows}
      onChange={({ target }) => change(set(Number(target.value)))}
    />
  );

  function renderField({ label, max, amount, set }: Channel) {
    const shown = color ? Math.round(amount) : null;
    return (
      <NumberControl
        key={label}
        {...{ label, max, form }}
        hideLabelFromVision
        title={label}
        min={0}
        requireStep
        allowEmpty={false}
        value={shown}
        // A form's reset restores the colour as a whole.
        defaultValue={shown}
        checkpoint={channelCheckpoint}
        onChange={(next) => next !== null && change(set(next))}
      />
    );
  }

  return (
    <div className="quoin-color-mixer">
      <InputField
        {...typed.inputProps}
        {...{ form, required }}
        label={__('Hex or RGB', 'quoin')}
        hideLabelFromVision
        placeholder={__('Hex or RGB', 'quoin')}
        className="quoin-color-mixer__text"
        dir="ltr"
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        prefix={<ColorIndicator colorValue={typed.shown} />}
        help={describeColor(i18n, typed.shown, color) || __('No colour', 'quoin')}
        error={typed.error ?? copyError}
        aria-invalid={props.errorId ? true : undefined}
        aria-describedby={props.errorId}
      >
        <IconButton
          size="small"
          icon={Copy}
          label={__('Copy colour', 'quoin')}
          disabled={!color}
          onClick={({ currentTarget }) => copy(currentTarget)}
          onBlur={() => setCopyError(undefined)}
        />
      </InputField>
      <ColorArea mix={mix} onChange={change} />
      {renderSlider(hue, '°', '#f00, #ff0, #0f0, #0ff, #00f, #f0f, #f00')}
      {enableAlpha && (
        <div className="quoin-color-mixer__row">
          {renderSlider(opacity, '%', [0, 1].map((a) => toHex({ ...mix.color, a })).join())}
          {renderField(opacity)}
        </div>
      )}
      <div className="quoin-color-mixer__row">
        <SelectControl
          label={__('Colour format', 'quoin')}
          hideLabelFromVision
          form=""
          options={['rgb', 'hsl'].map((value) => ({ value, label: value.toUpperCase() }))}
          value={format}
          onChange={setFormat}
        />
        {channels.map(renderField)}
      </div>
    </div>
  );
}
