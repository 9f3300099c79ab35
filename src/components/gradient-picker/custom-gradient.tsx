'use client';

import { Plus, Trash2 } from 'lucide-react';
import { useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { speak } from '../../a11y/speak.js';
import { sprintf } from '../../i18n/sprintf.js';
import { useI18n, type I18n } from '../../i18n/use-i18n.js';
import { AnglePickerControl } from '../angle-picker-control/angle-picker-control.js';
import { IconButton } from '../button/icon-button.js';
import { ColorPalette } from '../color-palette/color-palette.js';
import { describeColor } from '../color-picker/color-names.js';
import { NumberControl } from '../number-control/number-control.js';
import { SelectControl } from '../select-control/select-control.js';
import { useResolvedColors } from '../use-resolved-colors.js';
import { GradientBar, type Placed } from './gradient-bar.js';
import {
  addStop,
  angleOf,
  findRoom,
  geometryOf,
  kindOf,
  moveStop,
  removeStop,
  withGeometry,
  withKind,
  withStopColor,
  writeGradient,
  type Gradient,
  type GradientKind,
} from './gradient.js';

interface CustomGradientProps {
  gradient: Gradient;
  onChange: (gradient: string) => void;
  checkpoint: () => () => void;
  enableAlpha: boolean;
  form: string | undefined;
}

export const nameStop = ({ __ }: I18n, index: number, count: number) =>
  // translators: A colour of a gradient. %1$d is its number, and %2$d how many there are.
  sprintf(__('Stop %1$d of %2$d', 'quoin'), index + 1, count);

/** The bar, the fields of its selected stop, and the gradient's type and angle. */
export function CustomGradient({ gradient, onChange, checkpoint, enableAlpha, form }: CustomGradientProps) {
  const i18n = useI18n();
  const { __, _x } = i18n;
  const { stops } = gradient;
  const ref = useRef<HTMLDivElement>(null);
  const [wanted, setIndex] = useState(0);
  const index = Math.min(wanted, stops.length - 1);
  const { color = '', at = 0 } = stops[index] ?? {};
  const read = useResolvedColors(
    ref,
    stops.map((stop) => stop.color),
  );
  const kind = kindOf(gradient);
  const angle = angleOf(gradient) ?? null;
  // Neither type can hold the other's direction or shape, so it waits here for a change back.
  const setAside = useRef({ linear: '', radial: '' });

  function write(next: Gradient) {
    if (writeGradient(next) !== writeGradient(gradient)) onChange(writeGradient(next));
  }

  function place(next: Placed) {
    setIndex(next.index);
    write(next.gradient);
    return next;
  }

  function add(position: number) {
    speak(__('Stop added', 'quoin'));
    return place(addStop(gradient, position));
  }

  function remove(removed: number) {
    if (stops.length <= 2) return speak(__('A gradient needs two stops.', 'quoin'));
    place({ gradient: removeStop(gradient, removed), index: Math.min(removed, stops.length - 2) });
    speak(__('Stop removed', 'quoin'));
  }

  function changeKind(next: GradientKind) {
    setAside.current[kind] = geometryOf(gradient);
    write(withKind(gradient, next, setAside.current[next]));
  }

  function positionCheckpoint() {
    const restore = checkpoint();
    return () => {
      setIndex(index);
      restore();
    };
  }

  function edit(chosen: number) {
    flushSync(() => setIndex(chosen));
    ref.current?.querySelector<HTMLElement>('.quoin-gradient-picker__color button')?.focus();
  }

  // Each field's default is its value, since a form's reset restores the gradient as a whole.
  return (
    <div ref={ref} className="quoin-gradient-picker__custom">
      <GradientBar
        {...{ gradient, index }}
        nameStop={(index) => nameStop(i18n, index, stops.length)}
        nameColor={(text) => describeColor(i18n, text, read(text) ?? undefined)}
        onChange={place}
        onAdd={add}
        onRemove={remove}
        onEdit={edit}
      />
      <ColorPalette
        // Text that was typed for one stop must not pass to another.
        key={index}
        {...{ enableAlpha, checkpoint, form }}
        label={nameStop(i18n, index, stops.length)}
        className="quoin-gradient-picker__color"
        clearable={false}
        value={color}
        defaultValue={color}
        onChange={(next) => next && write(withStopColor(gradient, index, next))}
      />
      <NumberControl
        label={__('Position', 'quoin')}
        form={form}
        suffix="%"
        min={0}
        max={100}
        allowEmpty={false}
        value={at}
        defaultValue={at}
        checkpoint={positionCheckpoint}
        onChange={(next) => next !== null && place(moveStop(gradient, index, next))}
      />
      <div className="quoin-gradient-picker__actions">
        <IconButton icon={Plus} label={__('Add stop', 'quoin')} onClick={() => add(findRoom(gradient))} />
        <IconButton
          icon={Trash2}
          label={__('Remove stop', 'quoin')}
          disabled={stops.length <= 2}
          onClick={() => remove(index)}
        />
      </div>
      <SelectControl
        label={_x('Type', 'of gradient', 'quoin')}
        form=""
        options={[
          { value: 'linear', label: _x('Linear', 'gradient', 'quoin') },
          { value: 'radial', label: _x('Radial', 'gradient', 'quoin') },
        ]}
        value={kind}
        onChange={(next) => changeKind(next as GradientKind)}
      />
      {kind === 'linear' && (
        <AnglePickerControl
          {...{ checkpoint, form }}
          step={5}
          // A corner has no one angle, and is kept until one is given.
          placeholder={angle === null ? geometryOf(gradient) : undefined}
          value={angle}
          defaultValue={angle}
          onChange={(next) => write(withGeometry(gradient, next === null ? '' : `${next}deg`))}
        />
      )}
    </div>
  );
}
