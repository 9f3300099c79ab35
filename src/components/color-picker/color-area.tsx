'use client';

import { useRef, useState, type CSSProperties, type KeyboardEvent } from 'react';
import { isRtlAt } from '../../a11y/direction.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { useLatest } from '../../a11y/use-latest.js';
import { toHex } from '../../color/color.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { clamp } from '../number-control/numbers.js';
import { usePressDrag } from '../use-press-drag.js';
import { nameColor } from './color-names.js';
import { withHsv, type Mix } from './mix.js';
import { percentForKey } from './slider-keys.js';

type Axis = keyof Mix['hsv'];

/**
 * Saturation across and brightness up. Each axis is a native slider, which a touch screen reader can adjust. They
 * share a tab stop, and an arrow moves focus to the one that it changes, so that the right number is spoken.
 */
export function ColorArea({ mix, onChange }: { mix: Mix; onChange: (mix: Mix) => void }) {
  const i18n = useI18n();
  const { __ } = i18n;
  const inputs = useRef<Partial<Record<Axis, HTMLInputElement | null>>>({});
  const [active, setActive] = useState<Axis>('s');
  const set = useLatest((hsv: Partial<Mix['hsv']>) => onChange(withHsv(mix, { ...mix.hsv, ...hsv })));

  const handlers = usePressDrag(({ currentTarget }) => {
    const input = inputs.current[active];
    if (!input || input.matches(':disabled')) return undefined;
    input.focus({ preventScroll: true });
    const isRtl = isRtlAt(currentTarget);
    return (x, y) => set.current({ s: clamp(isRtl ? 1 - x : x, 0, 1) * 100, v: clamp(1 - y, 0, 1) * 100 });
  });

  function handleKeyDown(event: KeyboardEvent) {
    const axis = /Left|Right/.test(event.key) ? 's' : /^Arrow/.test(event.key) ? 'v' : active;
    const percent = percentForKey(event, mix.hsv[axis]);
    if (percent === undefined) return;
    event.preventDefault();
    set.current({ [axis]: percent });
    inputs.current[axis]?.focus(ringAfterKey());
  }

  const labels = { s: __('Saturation', 'quoin'), v: __('Brightness', 'quoin') };
  const look = { '--_hue': mix.hue, '--_x': mix.hsv.s, '--_y': mix.hsv.v };
  return (
    <div
      role="group"
      aria-label={__('Saturation and brightness', 'quoin')}
      className="quoin-color-area"
      style={{ ...look, '--_color': toHex({ ...mix.color, a: 1 }) } as CSSProperties}
      {...handlers}
    >
      <span className="quoin-color-thumb quoin-color-area__thumb">
        {(['s', 'v'] as const).map((axis) => (
          <input
            key={axis}
            ref={(input) => void (inputs.current[axis] = input)}
            type="range"
            form=""
            className="quoin-color-thumb__input quoin-focusable"
            tabIndex={axis === active ? undefined : -1}
            aria-label={labels[axis]}
            aria-orientation={axis === 'v' ? 'vertical' : undefined}
            aria-valuetext={`${Math.round(mix.hsv[axis])}%, ${nameColor(i18n, mix.color)}`}
            value={Math.round(mix.hsv[axis])}
            onChange={({ target }) => set.current({ [axis]: Number(target.value) })}
            onFocus={() => setActive(axis)}
            onKeyDown={handleKeyDown}
          />
        ))}
        <span className="quoin-color-thumb__target" />
      </span>
    </div>
  );
}
