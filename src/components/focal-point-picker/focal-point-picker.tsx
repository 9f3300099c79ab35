'use client';

import { forwardRef, useRef, useState, type HTMLAttributes, type KeyboardEvent } from 'react';
import { useIsInDisabledFieldset } from '../../a11y/disabled-fieldset.js';
import { sprintf } from '../../i18n/sprintf.js';
import { useI18n } from '../../i18n/use-i18n.js';
import type { FieldProps } from '../base-control/base-control.js';
import { linkControl, partId } from '../base-control/field-ids.js';
import { GroupField, useGroupField } from '../base-control/group-field.js';
import { useFieldValue } from '../base-control/use-field-value.js';
import { useRegisterCheck } from '../base-control/use-register-check.js';
import { useCheckpoint, type CheckpointProps } from '../base-control/use-typed-value.js';
import { classNames } from '../class-names.js';
import { addSteps } from '../number-control/numbers.js';
import {
  centre,
  fromPercent,
  isSamePoint,
  moveForKey,
  toPercent,
  withinPicture,
  type FocalPoint,
} from './focal-point.js';
import { PercentField } from './percent-field.js';
import { useMedia } from './use-media.js';
import { usePointDrag, type DragCallbacks } from './use-point-drag.js';

export type { FocalPoint };

export interface FocalPointPickerProps
  extends
    FieldProps,
    CheckpointProps,
    DragCallbacks,
    Omit<HTMLAttributes<HTMLElement>, keyof DragCallbacks | 'defaultValue' | 'onChange' | 'children'> {
  /** The address of the image or video. */
  url: string;
  /** The point, if the owner keeps it. */
  value?: FocalPoint;
  /** The point at first, and after its form is reset. Default: the first `value`, or the centre. */
  defaultValue?: FocalPoint;
  /** Called with the new point after a key, a typed number, a click or a whole drag. */
  onChange?: (value: FocalPoint) => void;
  /** Changes each point that the user chooses before it is shown or reported, such as to snap it to a grid. */
  resolvePoint?: (point: FocalPoint) => FocalPoint;
  /** Plays a video, muted and in a loop, unless the user prefers reduced motion. Default: `false`. */
  autoPlay?: boolean;
  /** Submits the point with a form, as `name[x]` and `name[y]`. */
  name?: string;
  /** The id of the form that it belongs to. Default: the one around it. */
  form?: string;
  /** Says that a form needs a point, which the field always has. Default: `false`. */
  required?: boolean;
  /** Shows the point without letting it be changed. Default: `false`. */
  disabled?: boolean;
}

const axes = ['x', 'y'] as const;

/**
 * Chooses the part of an image or video that stays in view when it is cropped: by pointer, touch or arrow keys, or
 * by typing percentages. The point suits CSS's `object-position` and `background-position`.
 */
export const FocalPointPicker = /* @__PURE__ */ forwardRef<HTMLElement, FocalPointPickerProps>(
  function FocalPointPicker(
    {
      url,
      value,
      defaultValue,
      onChange,
      onDragStart,
      onDrag,
      onDragEnd,
      resolvePoint,
      autoPlay,
      name,
      required,
      className,
      checkpoint,
      ...rest
    },
    ref,
  ) {
    const { __, _x } = useI18n();
    const { help, error } = rest;
    const { id, labelId, groupRef: fieldsetRef, groupProps } = useGroupField(rest.id, ref);
    const disabled = useIsInDisabledFieldset(fieldsetRef) || rest.disabled;
    const noteId = `${id}__note`;

    useRegisterCheck(onChange);
    const pictureRef = useRef<HTMLDivElement>(null);
    const media = useMedia(url, pictureRef, autoPlay);

    const [held, setHeld] = useFieldValue(fieldsetRef, { value, defaultValue, onChange }, centre);
    const settled = withinPicture(held);
    const resolve = (chosen: FocalPoint) => (resolvePoint ? withinPicture(resolvePoint(chosen)) : chosen);
    const change = (next: FocalPoint) => {
      if (!isSamePoint(next, settled) && !disabled) setHeld(next);
    };
    const ownCheckpoint = useCheckpoint(held, setHeld);
    const drag = usePointDrag(pictureRef, resolve, change, { onDragStart, onDrag, onDragEnd });
    const point = drag.dragged ?? settled;
    const percent = { x: toPercent(point.x), y: toPercent(point.y) };

    // A screen reader may wait for aria-valuenow to change before it reads the text, so that follows the moving axis.
    const [movingAxis, setMovingAxis] = useState<keyof FocalPoint>('x');

    /** Goes on until the point moves, since `resolvePoint` may snap one step back to where it began. */
    function step(axis: keyof FocalPoint, distance: number) {
      for (let count = 1; (count - 1) * Math.abs(distance) < 100; count++) {
        const next = resolve({
          ...settled,
          [axis]: fromPercent(addSteps(percent[axis], 1, distance * count)),
        });
        if ((next[axis] - settled[axis]) * distance > 0) return change(next);
      }
    }

    function handleKeyDown(event: KeyboardEvent) {
      if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
      const move = moveForKey(event.key, event.shiftKey);
      if (drag.dragged && event.key === 'Escape') drag.cancel();
      else if (move) {
        setMovingAxis(move[0]);
        step(...move);
      } else return;
      event.preventDefault();
    }

    return (
      <GroupField {...rest} {...groupProps} className={classNames('quoin-focal-point-picker', className)}>
        <div
          {...linkControl(id, help, error, media ? '' : noteId)}
          {...(!disabled && { ...drag.handlers, onKeyDown: handleKeyDown, tabIndex: 0 })}
          id={`${id}__surface`}
          className="quoin-focal-point-picker__surface quoin-focusable"
          role="slider"
          aria-roledescription={__('two-dimensional slider', 'quoin')}
          aria-labelledby={labelId}
          aria-disabled={disabled || undefined}
          aria-valuemin={0}
          aria-valuemax={100}
          aria-valuenow={percent[movingAxis]}
          aria-valuetext={sprintf(
            // translators: A place in a picture. %1$s and %2$s are percentages, such as "25%".
            __('%1$s from the left, %2$s from the top', 'quoin'),
            ...axes.map((axis) => `${Number(percent[axis].toFixed(1))}%`),
          )}
          data-dragging={drag.dragged && ''}
        >
          <div ref={pictureRef} className="quoin-focal-point-picker__picture">
            {media}
            <span
              className="quoin-focal-point-picker__marker"
              style={{ left: `${percent.x}%`, top: `${percent.y}%` }}
            />
          </div>
        </div>
        <div id={noteId} role="status" className="quoin-focal-point-picker__note">
          {!media &&
            (url
              ? __('The picture could not be loaded. You can still set the point.', 'quoin')
              : __('There is no picture yet.', 'quoin'))}
        </div>
        <div className="quoin-focal-point-picker__fields">
          {axes.map((axis) => (
            <PercentField
              key={axis}
              id={`${id}__${axis}`}
              label={
                axis === 'x'
                  ? _x('Left', 'distance from the edge', 'quoin')
                  : _x('Top', 'distance from the edge', 'quoin')
              }
              aria-labelledby={`${labelId} ${partId(`${id}__${axis}`, 'label')}`}
              form={rest.form}
              aria-required={required}
              checkpoint={checkpoint ?? ownCheckpoint}
              value={percent[axis]}
              onChange={(next) => change(resolve({ ...settled, [axis]: fromPercent(next) }))}
              onStep={resolvePoint && ((distance) => step(axis, distance))}
            />
          ))}
        </div>
        {name &&
          axes.map((axis) => (
            <input
              key={axis}
              type="hidden"
              form={rest.form}
              name={`${name}[${axis}]`}
              value={settled[axis]}
            />
          ))}
      </GroupField>
    );
  },
);
