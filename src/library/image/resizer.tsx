'use client';
import { useState } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useEditor } from '../../editor/context.js';
import { __ } from '../../i18n/index.js';
import { ResizableBox } from '../../index.js';

export interface PixelSize {
  width: number;
  height: number;
}

interface ResizerProps {
  image: HTMLImageElement;
  align: unknown;
  /** Gets each size of a drag, and nothing at its end. */
  onPreview: (size: PixelSize | undefined) => void;
  onChange: (size: PixelSize) => void;
}

function measure(image: HTMLImageElement) {
  const figure = image.parentElement ?? image;
  const list = figure.parentElement ?? figure;
  const styleOf = (element: Element) => image.ownerDocument.defaultView?.getComputedStyle(element);
  // Such a figure is only as wide as its picture, so its own width is no limit.
  const isSnug = styleOf(figure)?.float !== 'none' || styleOf(list)?.display === 'flex';
  return {
    left: image.offsetLeft,
    top: image.offsetTop,
    width: image.offsetWidth,
    height: image.offsetHeight,
    room: (isSnug ? list : figure).clientWidth,
  };
}

/** Handles that lie over a picture, on the side that moves as it grows. */
export function Resizer({ image, align, onPreview, onChange }: ResizerProps) {
  const { post } = useEditor();
  const [box, setBox] = useState<ReturnType<typeof measure>>();
  const [start, setStart] = useState<PixelSize>();
  const { width: styledWidth, height: styledHeight } = image.style;

  useClientLayoutEffect(() => {
    const update = () => setBox(measure(image));
    update();
    const Observer = image.ownerDocument.defaultView?.ResizeObserver;
    const observer = Observer && new Observer(update);
    for (const element of [image, image.parentElement ?? image]) observer?.observe(element);
    return () => observer?.disconnect();
  }, [image, align, styledWidth, styledHeight]);
  if (!box?.width) return null;

  const { left, top, width, height, room } = box;
  const sides = { left: { right: true, bottomRight: true }, right: { left: true, bottomLeft: true } };
  return (
    <ResizableBox
      className="quoin-image-resizer"
      label={__('Picture', 'quoin')}
      style={{ left, top }}
      size={{ width, height }}
      minHeight={1}
      maxWidth={room}
      lockAspectRatio
      enable={align === 'left' || align === 'right' ? sides[align] : { end: true, bottomEnd: true }}
      onResizeStart={({ type }) => {
        // A run of key presses is one undo step, and each drag is one.
        if (type !== 'keydown') post.endUndoStep();
        setStart({ width, height });
      }}
      onResize={(_event, _direction, _element, delta) =>
        start && onPreview({ width: start.width + delta.width, height: start.height + delta.height })
      }
      onResizeStop={() => {
        setStart(undefined);
        onPreview(undefined);
      }}
      onChange={(size) => onChange({ width: Number(size.width), height: Number(size.height) })}
    />
  );
}
