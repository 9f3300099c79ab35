'use client';
import { X } from 'lucide-react';
import {
  forwardRef,
  useEffect,
  useId,
  useRef,
  type DialogHTMLAttributes,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import { constrainTab } from '../../a11y/constrain-tab.js';
import { dropRestOfDoubleClick } from '../../a11y/double-click.js';
import { useFocusReturn } from '../../a11y/focus-return.js';
import { isUnhandledEscape } from '../../a11y/unhandled-escape.js';
import { useKeptSelection } from '../../a11y/use-kept-selection.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { useNameCheck } from '../accessible-name.js';
import { Button } from '../button/button.js';
import { classNames } from '../class-names.js';
import { Icon, type IconSource } from '../icon/icon.js';
import { wrapMixedText, wrapText } from '../wrap-text.js';
import { containScrollKey, useContainedScroll } from './contain-scroll.js';
import { useBodyClass } from './use-body-class.js';
import { useModalFocus, useShowModal, type ModalFocus } from './use-show-modal.js';

export interface DialogOptions extends Omit<DialogHTMLAttributes<HTMLDialogElement>, 'open'> {
  /** Its heading and name. Required, unless `contentLabel` or `aria.labelledby` gives the name. */
  title?: string;
  /** Its name, for one with no `title`. */
  contentLabel?: string;
  /** The ids of the elements that name and describe it, as `aria-labelledby` and `aria-describedby` give them. */
  aria?: { labelledby?: string; describedby?: string };
  /** An icon before the title. */
  icon?: IconSource;
  /** Hides the heading and its buttons. The title still names it. Default: false. */
  hideHeader?: boolean;
  /** Its width; "fill" takes the whole window. Default: "medium". */
  size?: 'small' | 'medium' | 'large' | 'fill';
  /** The same as `size="fill"`. Default: false. */
  isFullScreen?: boolean;
  /** Whether it has a close button. Default: true. */
  isDismissible?: boolean;
  /** The name of the close button. Default: "Close". */
  closeButtonLabel?: string;
  /** Whether Escape asks to close it. Default: true. */
  shouldCloseOnEsc?: boolean;
  /** Whether a click on the backdrop asks to close it. Default: true. */
  shouldCloseOnClickOutside?: boolean;
  /** What takes focus unless a child has `autoFocus`; true is the dialog, and false waits for a key. Default: "firstContentElement". */
  focusOnMount?: ModalFocus;
  /** Controls to show before the close button. */
  headerActions?: ReactNode;
  /** Use "alertdialog" for a message that needs an answer. Default: "dialog". */
  role?: 'dialog' | 'alertdialog';
  /** Buttons that stay in view below the content. */
  footer?: ReactNode;
  /** A class that `<body>` has while it is open. */
  bodyOpenClassName?: string;
}

/** The props that name a dialog. One is required. */
export type ModalName =
  | { title: string }
  | { contentLabel: string }
  | { aria: { labelledby: string } }
  | { 'aria-label': string }
  | { 'aria-labelledby': string };

type DialogProps = DialogOptions & { onRequestClose: () => void };

/** The browser reports a press on the backdrop as one on the dialog. */
function isOnBackdrop({ target, currentTarget, clientX, clientY }: MouseEvent): boolean {
  if (target !== currentTarget) return false;
  const { left, right, top, bottom } = currentTarget.getBoundingClientRect();
  return clientX <= left || clientX >= right || clientY <= top || clientY >= bottom;
}

/** What `Modal` and `Drawer` show while they are open. */
export const Dialog = /* @__PURE__ */ forwardRef<HTMLDialogElement, DialogProps>(function Dialog(
  {
    title,
    contentLabel,
    aria,
    icon,
    onRequestClose,
    hideHeader,
    size = 'medium',
    isFullScreen,
    isDismissible = true,
    closeButtonLabel,
    shouldCloseOnEsc = true,
    shouldCloseOnClickOutside = true,
    focusOnMount = 'firstContentElement',
    headerActions,
    footer,
    bodyOpenClassName,
    className,
    children,
    ...rest
  },
  forwardedRef,
) {
  const { __ } = useI18n();
  const ref = useRef<HTMLDialogElement>(null);
  const contentRef = useRef<HTMLDivElement>(null);
  const titleId = useId();
  useKeptSelection();
  const { headingRef, reopen } = useShowModal(focusOnMount === false);
  useNameCheck('Modal', ref);
  useBodyClass(ref, bodyOpenClassName);
  const scrolls = useContainedScroll(ref, contentRef);
  useModalFocus(ref, contentRef, focusOnMount);
  useEffect(() => (ref.current ? dropRestOfDoubleClick(ref.current.ownerDocument) : undefined), []);
  const isBackdropPress = useRef(false);
  const wasCancelled = useRef(false);
  // As in Gutenberg, a title is the name even if there is a `contentLabel`.
  const label = rest['aria-label'] ?? (title ? undefined : contentLabel);
  const labelledBy = rest['aria-labelledby'] ?? aria?.labelledby ?? (title && !label ? titleId : undefined);
  const name = { 'aria-label': label, 'aria-labelledby': labelledBy };
  const Heading = title ? 'h2' : 'div';
  const hasHeader = !hideHeader && Boolean(title || icon || headerActions || isDismissible);

  function handleKeyDown(event: KeyboardEvent<HTMLDialogElement>) {
    rest.onKeyDown?.(event);
    constrainTab(event, event.currentTarget);
    containScrollKey(event, contentRef.current);
    if (!isUnhandledEscape(event)) return;
    // Left to the browser, a second Escape would close the dialog whatever its owner says.
    event.preventDefault();
    event.stopPropagation();
    if (shouldCloseOnEsc) onRequestClose();
  }

  // Android's Back gesture comes this way, as does an Escape whose keydown never reached the dialog.
  function handleCancel(event: SyntheticEvent<HTMLDialogElement>) {
    if (event.target !== event.currentTarget) return;
    rest.onCancel?.(event);
    wasCancelled.current = !event.cancelable;
    const isHandled = event.defaultPrevented;
    event.preventDefault();
    if (shouldCloseOnEsc && !isHandled) onRequestClose();
  }

  // The browser has closed it, for a <form method="dialog"> or a cancel that could not be refused.
  function handleClose(event: SyntheticEvent<HTMLDialogElement>) {
    if (event.target !== event.currentTarget || !reopen()) return;
    rest.onClose?.(event);
    if (!wasCancelled.current) onRequestClose();
    wasCancelled.current = false;
  }

  return (
    // eslint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- It handles its keys and its backdrop.
    <dialog
      tabIndex={-1}
      {...rest}
      {...name}
      aria-describedby={classNames(aria?.describedby, rest['aria-describedby']) || undefined}
      ref={useMergeRefs<HTMLDialogElement>([ref, useFocusReturn(), forwardedRef])}
      className={classNames('quoin-ui quoin-raised quoin-focusable quoin-modal', className)}
      data-size={isFullScreen ? 'fill' : size}
      onKeyDown={handleKeyDown}
      onCancel={handleCancel}
      onClose={handleClose}
      onPointerDownCapture={(event) => {
        rest.onPointerDownCapture?.(event);
        // With a menu or a popover open inside, the press closes only that.
        const inner = event.currentTarget.querySelector('button[aria-haspopup][aria-expanded=true]');
        isBackdropPress.current = !inner && isOnBackdrop(event);
      }}
      onClick={(event) => {
        rest.onClick?.(event);
        if (shouldCloseOnClickOutside && isBackdropPress.current && isOnBackdrop(event)) onRequestClose();
        isBackdropPress.current = false;
      }}
    >
      <div className={hasHeader ? 'quoin-modal__header' : 'quoin-visually-hidden'}>
        {icon && <Icon icon={icon} className="quoin-modal__icon" />}
        <Heading ref={headingRef} id={titleId} tabIndex={-1} className="quoin-modal__title">
          {title}
        </Heading>
        {!hideHeader && wrapText(headerActions)}
        {!hideHeader && isDismissible && (
          <Button
            icon={X}
            label={closeButtonLabel ?? __('Close', 'quoin')}
            onClick={() => onRequestClose()}
          />
        )}
      </div>
      <div
        ref={contentRef}
        className="quoin-focusable quoin-modal__content"
        {...(scrolls ? { role: 'group', ...name, tabIndex: 0 } : {})}
      >
        <div className="quoin-modal__body">{wrapMixedText(children)}</div>
      </div>
      {footer && <div className="quoin-modal__footer">{wrapMixedText(footer)}</div>}
    </dialog>
  );
});
