'use client';
import { forwardRef, type HTMLAttributes, type ReactNode } from 'react';
import { classNames } from '../class-names.js';
import { wrapText } from '../wrap-text.js';
import { Notice, type NoticeProps } from './notice.js';
import { useListDismissal } from './use-dismissal.js';

export interface NoticeListNotice extends Omit<NoticeProps, 'children' | 'content' | 'onRemove'> {
  /** What identifies it in the list. */
  id: string;
  /** The message. */
  content: ReactNode;
}

export interface NoticeListProps extends HTMLAttributes<HTMLDivElement> {
  /** The messages, oldest first: each an `id`, its `content`, and any props of `Notice`. Default: none. */
  notices?: readonly NoticeListNotice[];
  /** Called with the id of one that should go. Without it, the list hides dismissed ones itself. */
  onRemove?: (id: string) => void;
  /** Shown above those, such as a `Notice` that you render yourself. */
  children?: ReactNode;
}

/** A stack of notices, with the newest on top. When one is dismissed, focus goes to the next. */
export const NoticeList = /* @__PURE__ */ forwardRef<HTMLDivElement, NoticeListProps>(function NoticeList(
  { notices = [], onRemove, className, children, ...rest },
  ref,
) {
  const [shown, remove] = useListDismissal(notices, onRemove);
  return (
    <div {...rest} ref={ref} className={classNames('quoin-notice-list', className)}>
      {wrapText(children)}
      {shown.reverse().map(({ id, content, ...props }) => (
        <Notice key={id} {...props} onRemove={() => remove(id)}>
          {content}
        </Notice>
      ))}
    </div>
  );
});
