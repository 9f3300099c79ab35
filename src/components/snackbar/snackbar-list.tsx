'use client';
import { forwardRef, useEffect, useRef, type HTMLAttributes, type ReactNode } from 'react';
import { hasFocusWithin } from '../../a11y/active-element.js';
import { findTabbable } from '../../a11y/focus-order.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { matchesShortcut } from '../../a11y/shortcut.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { useShortcutText } from '../../a11y/use-shortcut-text.js';
import { sprintf } from '../../i18n/sprintf.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { classNames } from '../class-names.js';
import { useListDismissal } from '../notice/use-dismissal.js';
import { originOf } from '../notice/use-focus-handoff.js';
import { liftToTopLayer } from '../popover/top-layer.js';
import { wrapText } from '../wrap-text.js';
import { Snackbar, type SnackbarProps } from './snackbar.js';

export interface SnackbarListNotice extends Omit<SnackbarProps, 'children' | 'content' | 'onRemove'> {
  /** What identifies it in the list. */
  id: string;
  /** The message. */
  content: ReactNode;
}

export interface SnackbarListProps extends HTMLAttributes<HTMLDivElement> {
  /** The messages, oldest first: each an `id`, its `content`, and any props of `Snackbar`. */
  notices: readonly SnackbarListNotice[];
  /** Called with the id of one that should go. Without it, the list hides dismissed ones itself. */
  onRemove?: (id: string) => void;
  /** Shown above the messages. */
  children?: ReactNode;
  /** The name of the region. Default: "Notifications". */
  label?: string;
  /** The keys that move focus to the newest message and back; null for none. Default: "F8". */
  shortcut?: string | null;
}

/**
 * Floats snackbars in a corner of the window, as a region that Tab and a shortcut reach. The page behind a `Modal`
 * is out of reach, so a modal that shows messages needs a list of its own.
 */
export const SnackbarList = /* @__PURE__ */ forwardRef<HTMLDivElement, SnackbarListProps>(
  function SnackbarList(
    { notices: given, onRemove, label, shortcut = 'F8', className, children, ...rest },
    forwardedRef,
  ) {
    const { __ } = useI18n();
    const ref = useRef<HTMLDivElement>(null);
    const keys = useShortcutText(shortcut ?? undefined);
    const [notices, remove] = useListDismissal(given, onRemove);
    const newest = notices.at(-1)?.id;

    useEffect(() => {
      const list = ref.current;
      if (!list || newest === undefined) return;
      if (!hasFocusWithin(list)) list.scrollTop = list.scrollHeight;
      const onKeyDown = (event: KeyboardEvent) => {
        if (!shortcut || event.defaultPrevented || !matchesShortcut(event, shortcut)) return;
        const wasInside = hasFocusWithin(list);
        (wasInside ? originOf(list) : findTabbable(list.lastElementChild ?? list)[0])?.focus(ringAfterKey());
        // Behind a modal it cannot take focus, and leaves the key to another list.
        if (hasFocusWithin(list) !== wasInside) event.preventDefault();
      };
      const page = list.ownerDocument;
      page.addEventListener('keydown', onKeyDown);
      return () => page.removeEventListener('keydown', onKeyDown);
    }, [shortcut, newest]);

    // translators: %s is a keyboard shortcut, such as F8.
    const hint = keys.display && sprintf(__('Press %s to go to this message.', 'quoin'), keys.display);
    return (
      <div
        {...(notices.length > 0 && {
          role: 'region',
          'aria-label': label ?? __('Notifications', 'quoin'),
          'aria-keyshortcuts': keys.aria,
        })}
        {...rest}
        ref={useMergeRefs<HTMLDivElement>([ref, liftToTopLayer, forwardedRef])}
        className={classNames('quoin-ui quoin-layer quoin-snackbar-list', className)}
      >
        {wrapText(children)}
        {notices.map(({ id, content, ...props }) => (
          <Snackbar key={id} spokenHint={hint} {...props} onRemove={() => remove(id)}>
            {content}
          </Snackbar>
        ))}
      </div>
    );
  },
);
