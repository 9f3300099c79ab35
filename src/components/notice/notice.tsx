'use client';
import { X } from 'lucide-react';
import { forwardRef, useId } from 'react';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { Button } from '../button/button.js';
import { classNames } from '../class-names.js';
import { wrapMixedText } from '../wrap-text.js';
import {
  ActionButton,
  SpokenMarkup,
  StatusIcon,
  useSpokenMessage,
  type MessageProps,
  type NoticeStatus,
} from './message.js';
import { useSelfDismissal } from './use-dismissal.js';
import { useFocusHandoff } from './use-focus-handoff.js';

export interface NoticeProps extends MessageProps {
  /** What kind of news it is, shown by an icon and a colour. Default: "info". */
  status?: NoticeStatus;
  /** Whether it has a button that dismisses it. Default: true if it has an `onRemove` or `onDismiss`. */
  isDismissible?: boolean;
}

/**
 * A message that stands in the page until it is dismissed. Screen readers say it once, as it appears. If it goes
 * while it has focus, focus returns to where it came from, or to the nearest control.
 */
export const Notice = /* @__PURE__ */ forwardRef<HTMLDivElement, NoticeProps>(function Notice(
  {
    status = 'info',
    spokenMessage,
    politeness,
    actions = [],
    onRemove,
    onDismiss,
    isDismissible = Boolean(onRemove ?? onDismiss),
    className,
    children,
    ...rest
  },
  ref,
) {
  const { __ } = useI18n();
  const textId = useId();
  const [isHidden, hide] = useSelfDismissal(children);
  const textRef = useSpokenMessage(
    { spokenMessage: isHidden ? null : spokenMessage, politeness, role: rest.role },
    status,
  );
  const mergedRef = useMergeRefs<HTMLDivElement>([useFocusHandoff('.quoin-notice-list'), ref]);
  if (isHidden) return null;
  return (
    <div
      {...rest}
      ref={mergedRef}
      className={classNames('quoin-ui quoin-notice', className)}
      data-status={status}
    >
      <StatusIcon status={status} />
      <div className="quoin-notice__body">
        <div ref={textRef} id={textId} className="quoin-notice__text">
          {wrapMixedText(children)}
        </div>
        <SpokenMarkup>{spokenMessage}</SpokenMarkup>
        {actions.length > 0 && (
          <div className="quoin-notice__actions">
            {actions.map((action, index) => (
              <ActionButton key={index} action={action} />
            ))}
          </div>
        )}
      </div>
      {isDismissible && (
        <Button
          size="small"
          icon={X}
          label={__('Dismiss', 'quoin')}
          aria-describedby={textId}
          onClick={() => {
            onDismiss?.();
            onRemove?.();
            if (!onDismiss && !onRemove) hide();
          }}
        />
      )}
    </div>
  );
});
