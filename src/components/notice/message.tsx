'use client';
import { ArrowUpRight, CircleCheck, Info, OctagonX, TriangleAlert } from 'lucide-react';
import {
  useEffect,
  useRef,
  type HTMLAttributes,
  type MouseEvent,
  type ReactNode,
  type RefObject,
} from 'react';
import { speak, type Politeness } from '../../a11y/speak.js';
import { sprintf } from '../../i18n/sprintf.js';
import type { Translator } from '../../i18n/translate.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { Button, type ButtonOptions } from '../button/button.js';
import { Icon } from '../icon/icon.js';
import { wrapMixedText } from '../wrap-text.js';

export type NoticeStatus = 'info' | 'success' | 'warning' | 'error';

export interface NoticeAction {
  /** The text of the button. */
  label: string;
  /** Called when it is pressed. */
  onClick?: (event: MouseEvent<HTMLButtonElement>) => void;
  /** Makes it a link to this address. */
  url?: string;
  /** With `url`: opens it in a new tab, and says so. Default: false. */
  openInNewTab?: boolean;
  /** Turns it off. Default: false. */
  disabled?: boolean;
  /** A class for its button. */
  className?: string;
  /** How loud it is. Default: "secondary", or "link" with a `url`. */
  variant?: ButtonOptions['variant'];
}

/** What a notice and a snackbar have in common. */
export interface MessageProps extends HTMLAttributes<HTMLDivElement> {
  /** The message. */
  children: ReactNode;
  /** What screen readers say as it appears or changes; null for nothing. Default: its text. */
  spokenMessage?: ReactNode;
  /** Whether the announcement interrupts. Default: "assertive" for an error, else "polite". */
  politeness?: Politeness;
  /** Buttons or links that answer it. */
  actions?: readonly NoticeAction[];
  /** Called when it should go. Unmount it then. With no handler for that, it hides itself. */
  onRemove?: () => void;
  /** Called just before `onRemove`. */
  onDismiss?: () => void;
}

const icons = { info: Info, success: CircleCheck, warning: TriangleAlert, error: OctagonX };

function nameStatus({ _x }: Translator, status: NoticeStatus): string {
  const name = {
    info: _x('Information', 'kind of notice', 'quoin'),
    success: _x('Success', 'kind of notice', 'quoin'),
    warning: _x('Warning', 'kind of notice', 'quoin'),
    error: _x('Error', 'kind of notice', 'quoin'),
  }[status];
  if (!name) throw new Error(`There is no status "${status}". Use info, success, warning or error.`);
  return name;
}

/** Each status has a shape and a name, as well as a colour. */
export function StatusIcon({ status, ...rest }: { status: NoticeStatus; id?: string; className?: string }) {
  const i18n = useI18n();
  return (
    <Icon icon={icons[status]} label={nameStatus(i18n, status)} className="quoin-notice__icon" {...rest} />
  );
}

export function ActionButton({ action, onDone }: { action: NoticeAction; onDone?: () => void }) {
  const { __ } = useI18n();
  const { label, url, variant = url ? 'link' : 'secondary', disabled, className, onClick } = action;
  return (
    <Button
      size="small"
      variant={variant}
      href={url}
      disabled={disabled}
      className={className}
      {...(url &&
        action.openInNewTab && {
          target: '_blank',
          rel: 'noreferrer noopener',
          icon: ArrowUpRight,
          iconPosition: 'right',
          'aria-label': `${label} ${__('(opens in a new tab)', 'quoin')}`,
        })}
      onClick={(event) => {
        onClick?.(event);
        onDone?.();
      }}
    >
      {label}
    </Button>
  );
}

/** An element's text on one line. innerText parts one paragraph from the next, but jsdom has none. */
export function readText(element: HTMLElement | null): string {
  return (element?.innerText ?? element?.textContent ?? '').replace(/\s+/g, ' ').trim();
}

const isMarkup = (message: ReactNode) => typeof message === 'object' && message !== null;

/** Holds a `spokenMessage` that is markup, so that its text can be read. It stands just after the message's text. */
export function SpokenMarkup({ children }: { children: ReactNode }) {
  return isMarkup(children) ? <div hidden>{wrapMixedText(children)}</div> : null;
}

/** Returns a ref for the element whose text is said: once, and again only if it changes. `hint` follows it. */
export function useSpokenMessage(
  { spokenMessage, politeness, role }: Pick<MessageProps, 'spokenMessage' | 'politeness' | 'role'>,
  status: NoticeStatus | undefined,
  hint?: string,
): RefObject<HTMLDivElement | null> {
  const i18n = useI18n();
  const { __ } = i18n;
  const ref = useRef<HTMLDivElement>(null);
  const said = useRef('');
  useEffect(() => {
    // A live region speaks for itself.
    if (spokenMessage === null || role === 'alert' || role === 'status') return;
    const text = readText(ref.current);
    const given = isMarkup(spokenMessage)
      ? readText(ref.current?.nextElementSibling as HTMLElement | null)
      : spokenMessage?.toString();
    const message =
      given ??
      (text && (status === 'error' || status === 'warning')
        ? // translators: 1: "Error" or "Warning". 2: the message.
          sprintf(__('%1$s: %2$s', 'quoin'), nameStatus(i18n, status), text)
        : text);
    if (message === said.current) return;
    said.current = message;
    speak(hint ? `${message} ${hint}` : message, politeness ?? (status === 'error' ? 'assertive' : 'polite'));
  });
  return ref;
}
