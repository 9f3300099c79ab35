'use client';

import { useRef, type CSSProperties, type KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import { hasFocusWithin } from '../../a11y/active-element.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useLatest } from '../../a11y/use-latest.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { flag } from '../class-names.js';
import { ColorIndicator } from '../color-indicator/color-indicator.js';
import { percentForKey } from '../color-picker/slider-keys.js';
import { clamp } from '../number-control/numbers.js';
import { placeIn, usePressDrag } from '../use-press-drag.js';
import { moveStop, toBar, type Gradient } from './gradient.js';

/** A gradient, and the stop that is being worked on. */
export interface Placed {
  gradient: Gradient;
  index: number;
}

interface GradientBarProps extends Placed {
  nameStop: (index: number) => string;
  nameColor: (color: string) => string;
  onChange: (next: Placed) => void;
  onAdd: (at: number) => Placed;
  onRemove: (index: number) => void;
  /** Called on Enter, to move on to the stop's colour. */
  onEdit: (index: number) => void;
}

/** How far a press may slip, in pixels, and still only select a stop. */
const SLIP = 3;

const toPercent = (share: number) => Math.round(clamp(share, 0, 1) * 100);

/**
 * The stops as sliders on a bar, which runs left to right in any language, as CSS does. Tab passes over them without
 * selecting, or only the last could be recoloured.
 */
export function GradientBar(props: GradientBarProps) {
  const { gradient, index: selected, nameStop, nameColor, onChange, onRemove, onEdit } = props;
  const { __ } = useI18n();
  const ref = useRef<HTMLDivElement>(null);
  const sliderAt = (index: number) => ref.current?.querySelectorAll('input')[index];
  const latest = useLatest(props);

  // Focus follows a stop that is added or that passes another, and outlasts the removal of the last one.
  const hadFocus = ref.current !== null && hasFocusWithin(ref.current);
  const count = gradient.stops.length;
  const refocus = useLatest(
    () => hadFocus && sliderAt(selected)?.focus(ringAfterKey({ preventScroll: true })),
  );
  useClientLayoutEffect(() => void refocus.current(), [refocus, selected, count]);

  const handlers = usePressDrag((event) => {
    if (sliderAt(0)?.matches(':disabled')) return undefined;
    const thumb = (event.target as Element).closest<HTMLElement>('[data-stop]');
    const [startX] = placeIn(event);
    const { clientX: pressedAt } = event;
    const index = thumb ? Number(thumb.dataset.stop) : selected;
    // A field that loses focus may hand in its text, and the press must build on that.
    flushSync(() => sliderAt(index)?.focus(ringAfterKey({ preventScroll: true })));
    const { gradient, onAdd, onChange } = latest.current;
    const start = thumb ? { gradient, index } : onAdd(toPercent(startX));
    if (thumb) onChange(start);
    const from = (start.gradient.stops[start.index]?.at ?? 0) / 100;
    let isMoving = false;
    return (x, _y, { clientX }) => {
      isMoving ||= Math.abs(clientX - pressedAt) > SLIP;
      if (isMoving)
        latest.current.onChange(moveStop(start.gradient, start.index, toPercent(from + x - startX)));
    };
  });

  function handleKeyDown(event: KeyboardEvent, index: number, at: number) {
    if (event.defaultPrevented) return;
    const percent = percentForKey(event, at);
    if (percent !== undefined) onChange(moveStop(gradient, index, percent));
    else if (event.key === 'Delete' || event.key === 'Backspace') onRemove(index);
    else if (event.key === 'Enter') onEdit(index);
    else if (event.key === ' ') onChange({ gradient, index });
    else return;
    event.preventDefault();
  }

  return (
    <div className="quoin-gradient-bar" style={{ '--_bar': toBar(gradient) } as CSSProperties} dir="ltr">
      <div
        ref={ref}
        role="group"
        aria-label={__('Colour stops', 'quoin')}
        className="quoin-gradient-bar__track"
        {...handlers}
      >
        {gradient.stops.map(({ color, at }, index) => (
          <span
            key={index}
            className="quoin-color-thumb quoin-gradient-bar__stop"
            data-stop={index}
            data-selected={flag(index === selected)}
            style={{ '--_at': at } as CSSProperties}
          >
            <ColorIndicator colorValue={color} />
            <input
              type="range"
              form=""
              className="quoin-color-thumb__input quoin-focusable"
              aria-label={nameStop(index)}
              aria-current={index === selected || undefined}
              aria-valuetext={`${at}%, ${nameColor(color)}`}
              value={Math.round(at)}
              onChange={({ target }) => onChange(moveStop(gradient, index, Number(target.value)))}
              onClick={() => onChange({ gradient, index })}
              onKeyDown={(event) => handleKeyDown(event, index, at)}
            />
            <span className="quoin-color-thumb__target" />
          </span>
        ))}
      </div>
    </div>
  );
}
