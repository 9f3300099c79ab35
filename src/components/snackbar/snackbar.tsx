'use client';
import { X } from 'lucide-react';
import { forwardRef, useId, useRef, type KeyboardEvent } from 'react';
import { isUnhandledEscape } from '../../a11y/unhandled-escape.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { Button } from '../button/button.js';
import { classNames } from '../class-names.js';
import { Icon, type IconSource } from '../icon/icon.js';
import {
  ActionButton,
  SpokenMarkup,
  StatusIcon,
  useSpokenMessage,
  type MessageProps,
  type NoticeStatus,
} from '../notice/message.js';
import { useSelfDismissal } from '../notice/use-dismissal.js';
import { useFocusHandoff } from '../notice/use-focus-handoff.js';
import { wrapMixedText } from '../wrap-text.js';
import { useTimeout } from './use-timeout.js';

export interface SnackbarProps extends MessageProps {
  /** Called when it is dismissed, acted on or timed out. Unmount it then. Without this, it hides itself. */
  onRemove?: () => void;
  /** What kind of news it is, shown by an icon. An error or a warning never times out. */
  status?: NoticeStatus;
  /** An icon, for one with no status. */
  icon?: IconSource;
  /** Keeps it until it is dismissed, as actions and errors do. Default: false. */
  explicitDismiss?: boolean;
  /** How long it stays when left alone, in milliseconds. Default: 10000. */
  timeout?: number;
  /** How to reach it, said after the message if it stays. `SnackbarList` gives its shortcut. */
  spokenHint?: string;
}

const Shown = /* @__PURE__ */ forwardRef<HTMLDivElement, SnackbarProps & { onRemove: () => void }>(
  function Shown(
    {
      status,
      icon,
      explicitDismiss,
      timeout = 10_000,
      spokenMessage,
      spokenHint,
      politeness,
      actions = [],
      onRemove,
      onDismiss,
      className,
      children,
      onKeyDown,
      ...rest
    },
    forwardedRef,
  ) {
    const { __ } = useI18n();
    const ref = useRef<HTMLDivElement>(null);
    const textId = useId();
    const stays = explicitDismiss || actions.length > 0 || status === 'error' || status === 'warning';
    const textRef = useSpokenMessage(
      { spokenMessage, politeness, role: rest.role },
      status,
      stays ? spokenHint : undefined,
    );

    function dismiss() {
      onDismiss?.();
      onRemove();
    }

    function expire() {
      // A link or a button in the message is something to act on, too.
      if (!textRef.current?.querySelector('a[href], button, input, select, textarea')) dismiss();
    }
    useTimeout(ref, stays ? Infinity : timeout, typeof children === 'string' ? children : undefined, expire);

    function handleKeyDown(event: KeyboardEvent<HTMLDivElement>) {
      onKeyDown?.(event);
      if (!isUnhandledEscape(event)) return;
      event.preventDefault();
      dismiss();
    }

    return (
      // eslint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- Escape bubbles from its buttons.
      <div
        role="group"
        aria-labelledby={textId}
        {...rest}
        ref={useMergeRefs<HTMLDivElement>([ref, useFocusHandoff('.quoin-snackbar-list'), forwardedRef])}
        className={classNames('quoin-ui quoin-notice quoin-snackbar', className)}
        data-status={status}
        onKeyDown={handleKeyDown}
      >
        {status ? (
          <StatusIcon status={status} />
        ) : (
          icon && <Icon icon={icon} className="quoin-notice__icon" />
        )}
        <div className="quoin-notice__body">
          <div ref={textRef} id={textId} className="quoin-notice__text">
            {wrapMixedText(children)}
          </div>
          <SpokenMarkup>{spokenMessage}</SpokenMarkup>
          {actions.map((action, index) => (
            <ActionButton key={index} action={action} onDone={onRemove} />
          ))}
        </div>
        <Button size="small" icon={X} label={__('Dismiss', 'quoin')} onClick={dismiss} />
      </div>
    );
  },
);

/**
 * A brief message about something that just happened. It never takes focus. A plain one goes after ten seconds
 * without hover or focus on a visible page; one with actions, a warning or an error stays until it is dismissed.
 * `SnackbarList` floats them in a corner of the window.
 */
export const Snackbar = /* @__PURE__ */ forwardRef<HTMLDivElement, SnackbarProps>(
  function Snackbar(props, ref) {
    const [isHidden, hide] = useSelfDismissal(props.children);
    return isHidden ? null : <Shown {...props} ref={ref} onRemove={props.onRemove ?? hide} />;
  },
);
