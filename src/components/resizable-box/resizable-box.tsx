'use client';

import { forwardRef, useRef, useState, type HTMLAttributes } from 'react';
import { useIsInDisabledFieldset } from '../../a11y/disabled-fieldset.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { sprintf } from '../../i18n/sprintf.js';
import type { Translator } from '../../i18n/translate.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { useNameCheck } from '../accessible-name.js';
import { classNames } from '../class-names.js';
import { useControllable } from '../use-controllable.js';
import { wrapText } from '../wrap-text.js';
import { measure, outwards, type Handle, type Measures } from './geometry.js';
import { useResize, type ResizeOptions } from './use-resize.js';

/** Each is a number of pixels or a CSS length. */
export interface BoxSize {
  width?: number | string;
  height?: number | string;
}

export interface ResizableBoxProps
  extends ResizeOptions, Omit<HTMLAttributes<HTMLDivElement>, 'onChange' | 'onResize'> {
  /** What is being resized, such as "Image". It names the box and its handles. */
  label: string;
  /** The size, if the owner keeps it. */
  size?: BoxSize;
  /** The size at first. Default: that of any block. */
  defaultSize?: BoxSize;
  /** Called after a key press or a whole drag, with the resized axes in pixels and the other as it was. */
  onChange?: (size: BoxSize) => void;
  /** The least width, in pixels or as a CSS length. Default: 24. */
  minWidth?: number | string;
  /** The greatest width, in pixels or as a CSS length such as "100%". Default: no limit. */
  maxWidth?: number | string;
  /** The least height, in pixels or as a CSS length. Default: 24. */
  minHeight?: number | string;
  /** The greatest height, in pixels or as a CSS length. Default: no limit. */
  maxHeight?: number | string;
  /** Which edges and corners have handles. Default: `end`, `bottom` and `bottomEnd`, which follow the text's direction. */
  enable?: Partial<Record<Handle, boolean>>;
  /** Whether the handles are there at all, such as only while a block is selected. A disabled fieldset has none. Default: `true`. */
  showHandle?: boolean;
}

function nameHandle({ __ }: Translator, handle: Handle, label: string): string {
  const { width, height } = outwards(handle);
  // translators: %s is what is being resized, such as "Image".
  if (width && height) return sprintf(__('%s size', 'quoin'), label);
  // translators: %s is what is being resized, such as "Image".
  if (width) return sprintf(__('%s width', 'quoin'), label);
  // translators: %s is what is being resized, such as "Image".
  return sprintf(__('%s height', 'quoin'), label);
}

/**
 * A box that is resized by its handles, with a pointer, a finger or the arrow keys, and that says its new size. Offer
 * a field for the size too, for people who can neither drag nor use a keyboard.
 */
export const ResizableBox = /* @__PURE__ */ forwardRef<HTMLDivElement, ResizableBoxProps>(
  function ResizableBox(
    {
      label,
      size,
      defaultSize = {},
      onChange,
      minWidth = 24,
      maxWidth,
      minHeight = 24,
      maxHeight,
      enable = { end: true, bottom: true, bottomEnd: true },
      showHandle: wantsHandles = true,
      lockAspectRatio,
      step,
      onResizeStart,
      onResize,
      onResizeStop,
      className,
      style,
      children,
      ...rest
    },
    ref,
  ) {
    const i18n = useI18n();
    const { _n } = i18n;
    const boxRef = useRef<HTMLDivElement>(null);
    useNameCheck('ResizableBox', boxRef);
    const showHandle = !useIsInDisabledFieldset(boxRef) && wantsHandles;
    const [held, setHeld] = useControllable(size, defaultSize, onChange);
    const { live, handlersFor } = useResize(boxRef, (next) => setHeld({ ...held, ...next }), {
      lockAspectRatio,
      step,
      onResizeStart,
      onResize,
      onResizeStop,
    });
    const { width = style?.width, height = style?.height } = { ...held, ...live };

    const [measures, setMeasures] = useState<Measures>();
    useClientLayoutEffect(() => {
      const box = boxRef.current;
      if (!box || !showHandle) return;
      const update = () => setMeasures(measure(box));
      update();
      const Observer = box.ownerDocument.defaultView?.ResizeObserver;
      const observer = Observer && new Observer(update);
      observer?.observe(box);
      return () => observer?.disconnect();
    }, [showHandle, width, height, minWidth, maxWidth, minHeight, maxHeight]);

    const handles = (Object.keys(enable) as Handle[]).filter((handle) => showHandle && enable[handle]);
    // A corner is a tab stop only where the edges cannot do what it does.
    const lacks = (axis: 'width' | 'height') => handles.every((handle) => outwards(handle)[axis]);
    const needsCorner = lacks('width') || lacks('height');

    return (
      <div
        role="group"
        aria-label={label}
        {...rest}
        ref={useMergeRefs([ref, boxRef])}
        className={classNames('quoin-resizable-box', className)}
        style={{ minWidth, maxWidth, minHeight, maxHeight, ...style, width, height }}
        data-resizing={live && ''}
      >
        {wrapText(children)}
        {handles.map((handle) => {
          const signs = outwards(handle);
          const axis = signs.width ? 'width' : 'height';
          const now = measures?.size[axis] ?? 0;
          const max = measures?.max[axis] ?? Infinity;
          return (
            <div
              {...handlersFor(handle)}
              key={handle}
              role="separator"
              // eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- A separator that takes focus is a widget.
              tabIndex={signs.width && signs.height && !needsCorner ? -1 : 0}
              className="quoin-resizable-box__handle quoin-focusable"
              data-handle={handle}
              aria-label={nameHandle(i18n, handle, label)}
              aria-orientation={signs.width ? 'vertical' : 'horizontal'}
              aria-valuenow={now}
              aria-valuemin={measures?.min[axis]}
              // With no maximum stated, a browser assumes 100 and reports no more than that.
              aria-valuemax={max < Infinity ? max : Math.max(now, 10000)}
              // translators: %d is a width or a height.
              aria-valuetext={sprintf(_n('%d pixel', '%d pixels', now, 'quoin'), now)}
            />
          );
        })}
        {live && measures && (
          <span aria-hidden dir="ltr" className="quoin-ui quoin-resizable-box__size">
            {`${measures.size.width} × ${measures.size.height}`}
          </span>
        )}
      </div>
    );
  },
);
