'use client';
import { __, sprintf } from '../../i18n/index.js';
import { ResizableBox } from '../../index.js';

interface SpacerHandleProps {
  /** The block's name. */
  label: string;
  axis: 'width' | 'height';
  /** Called with the size while it is dragged, and with nothing when the drag ends. */
  onPreview: (pixels?: number) => void;
  onChange: (pixels: number) => void;
}

export function SpacerHandle({ label, axis, onPreview, onChange }: SpacerHandleProps) {
  const isWidth = axis === 'width';
  return (
    <ResizableBox
      label={label}
      // translators: %s is what is being resized, such as "Image".
      aria-label={sprintf(__('%s size', 'quoin'), label)}
      className="quoin-spacer-resizer"
      size={{}}
      minWidth={8}
      minHeight={8}
      enable={isWidth ? { end: true } : { bottom: true }}
      onResize={(_event, _direction, box) => onPreview(isWidth ? box.offsetWidth : box.offsetHeight)}
      onResizeStop={() => onPreview()}
      onChange={(size) => onChange(Number(size[axis]))}
    />
  );
}
