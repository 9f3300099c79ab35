'use client';
import { forwardRef } from 'react';
import { classNames } from '../class-names.js';
import type { ModalName } from '../modal/dialog.js';
import { Modal, type ModalOptions } from '../modal/modal.js';

interface DrawerOptions extends Omit<ModalOptions, 'isFullScreen'> {
  /** The edge of the window that it comes from. "start" and "end" follow the text's direction. Default: "end". */
  side?: 'start' | 'end' | 'top' | 'bottom';
  /** Its width, or at the top or bottom its greatest height; "fill" takes the whole window. Default: "medium". */
  size?: 'small' | 'medium' | 'large' | 'fill';
}

export type DrawerProps = DrawerOptions & ModalName;

/** A sheet that slides in from an edge of the window, for details, filters or navigation. It behaves as a `Modal`. */
export const Drawer = /* @__PURE__ */ forwardRef<HTMLDialogElement, DrawerProps>(function Drawer(
  { side = 'end', className, ...rest },
  ref,
) {
  return <Modal {...rest} ref={ref} className={classNames('quoin-drawer', className)} data-side={side} />;
});
