'use client';
import { useRef, useState, type KeyboardEvent, type PointerEvent } from 'react';
import { inlineStep, isRtlAt } from '../../a11y/direction.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { sprintf } from '../../i18n/sprintf.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { flag } from '../class-names.js';
import { limitsOf, type Column, type ColumnWidths } from './columns.js';

const STEP = 16;
/** A press that moves less than this is a tap. */
const SLOP = 3;

interface ResizerProps<Row> {
  column: Column<Row>;
  /** The id of the text that gives its keys. */
  hintId: string;
  /** Shows widths during a drag, or with undefined stops showing them. */
  onPreview: (widths: ColumnWidths | undefined) => void;
  onResize: (widths: ColumnWidths) => void;
}

/** The edge of a heading. It is dragged, or pressed and then moved by the arrows or by two buttons. */
export function Resizer<Row>({ column, hintId, onPreview, onResize }: ResizerProps<Row>) {
  const { __, _n } = useI18n();
  const ref = useRef<HTMLDivElement>(null);
  const drag = useRef<{ x: number; from: number; widths?: ColumnWidths }>(undefined);
  const [isOpen, setOpen] = useState(false);
  const { min, max } = limitsOf(column);
  const [width, setWidth] = useState(column.width ?? min);
  const measure = () => ref.current?.parentElement?.offsetWidth || width;

  useClientLayoutEffect(() => {
    const heading = ref.current?.parentElement;
    const Observer = heading?.ownerDocument.defaultView?.ResizeObserver;
    if (!heading || !Observer) return;
    const resizes = new Observer(() => heading.offsetWidth && setWidth(heading.offsetWidth));
    resizes.observe(heading);
    return () => resizes.disconnect();
  }, []);

  /** The columns before this one keep the widths that they have, so that the edge stays under the pointer. */
  function widthsFor(wanted: number): ColumnWidths {
    const entries = [[column.key, Math.round(Math.min(Math.max(wanted, min), max))]];
    let before = ref.current?.parentElement;
    while ((before = before?.previousElementSibling as HTMLElement | null))
      if (before.dataset.key && before.offsetWidth) entries.push([before.dataset.key, before.offsetWidth]);
    return Object.fromEntries(entries) as ColumnWidths;
  }

  function resize(wanted: number) {
    const widths = widthsFor(wanted);
    setWidth(widths[column.key] ?? width);
    onResize(widths);
  }

  function endDrag() {
    drag.current = undefined;
    onPreview(undefined);
  }

  function handleKeyDown(event: KeyboardEvent) {
    const { key, shiftKey, currentTarget } = event;
    const step = inlineStep(key, currentTarget);
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    if (key === 'Escape' && drag.current) endDrag();
    else if (key === 'Enter' || key === ' ' || (key === 'Escape' && isOpen)) setOpen(!isOpen);
    else if (step && (isOpen || shiftKey)) resize(measure() + step * STEP);
    else if (isOpen && (key === 'Home' || key === 'End')) resize(key === 'Home' ? min : max);
    else return;
    event.preventDefault();
  }

  function handlePointerMove({ clientX, currentTarget }: PointerEvent) {
    const { current } = drag;
    if (!current || (!current.widths && Math.abs(clientX - current.x) < SLOP)) return;
    current.widths = widthsFor(current.from + (clientX - current.x) * (isRtlAt(currentTarget) ? -1 : 1));
    onPreview(current.widths);
  }

  const nudge = (step: number) => (
    // eslint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/no-static-element-interactions -- For pointers. The separator has the keys.
    <span
      className="quoin-data-table__nudge"
      onClick={() => resize(measure() + 2 * step * STEP)}
      data-step={step}
    />
  );

  return (
    <>
      {/* eslint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- A separator that takes focus is a widget. */}
      <div
        ref={ref}
        role="separator"
        tabIndex={-1}
        // translators: %s is what is being resized, such as "Image".
        aria-label={sprintf(__('%s width', 'quoin'), column.header)}
        aria-describedby={hintId}
        aria-orientation="vertical"
        aria-valuenow={width}
        aria-valuemin={min}
        aria-valuemax={Math.max(max, width)}
        // translators: %d is a width or a height.
        aria-valuetext={sprintf(_n('%d pixel', '%d pixels', width, 'quoin'), width)}
        className="quoin-focusable quoin-data-table__resizer"
        data-active={flag(isOpen)}
        onKeyDown={handleKeyDown}
        onBlur={() => setOpen(false)}
        onPointerDown={({ button, clientX, currentTarget, pointerId, isTrusted }) => {
          if (button !== 0) return;
          if (isTrusted) currentTarget.setPointerCapture(pointerId);
          currentTarget.focus({ preventScroll: true });
          drag.current = { x: clientX, from: measure() };
        }}
        onPointerMove={handlePointerMove}
        onPointerUp={() => {
          if (drag.current?.widths) onResize(drag.current.widths);
          else if (drag.current) setOpen(!isOpen);
          endDrag();
        }}
        onPointerCancel={endDrag}
      />
      {isOpen && (
        <span
          aria-hidden
          className="quoin-raised quoin-data-table__nudges"
          onMouseDown={(event) => event.preventDefault()}
        >
          {nudge(-1)}
          {nudge(1)}
        </span>
      )}
    </>
  );
}
