'use client';
import { useRef } from 'react';
import { __ } from '../../i18n/index.js';
import { ResizableBox } from '../../index.js';

export const WIDTH_LIMITS = { min: 15, max: 85 };

interface WidthHandleProps {
  /** A percentage of the block's width. */
  width: number;
  isOnRight: boolean;
  /** Called with the width while it is dragged, and with nothing when the drag ends. */
  onPreview: (width?: number) => void;
  onChange: (width: number) => void;
}

/** A handle on the line between the two sides. */
export function WidthHandle({ width, isOnRight, onPreview, onChange }: WidthHandleProps) {
  const frame = useRef<HTMLDivElement>(null);
  const toShare = (pixels: number) => Math.round((100 * pixels) / (frame.current?.offsetWidth || 1));
  return (
    <div ref={frame} className="quoin-media-text-resizer">
      <ResizableBox
        label={__('Media', 'quoin')}
        size={{ width: `${width}%` }}
        minWidth={`${WIDTH_LIMITS.min}%`}
        maxWidth={`${WIDTH_LIMITS.max}%`}
        step={20}
        enable={{ [isOnRight ? 'left' : 'right']: true }}
        onResize={(_event, _direction, box) => onPreview(toShare(box.offsetWidth))}
        onResizeStop={() => onPreview()}
        onChange={(size) => onChange(toShare(Number(size.width)))}
      />
    </div>
  );
}
