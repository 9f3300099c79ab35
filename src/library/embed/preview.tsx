'use client';
import { Link, TriangleAlert } from 'lucide-react';
import { useCallback, useState, type ReactNode } from 'react';
import { __ } from '../../i18n/index.js';
import { Icon, Spinner, VisuallyHidden } from '../../index.js';
import { providerOf } from './providers.js';
import { describeFrame, hostOf, PLAYER_REFERRER, type Reply } from './reply.js';
import { useFocusGuard } from './use-focus-guard.js';

/** A provider's player, or else its HTML with no origin. It is inert, since the editor would hear no click or key that went to it. */
export function Frame({
  url,
  reply,
  allowResponsive,
}: {
  url: string;
  reply: Reply;
  allowResponsive: boolean;
}) {
  const { title, src, page, style } = describeFrame(url, reply, allowResponsive);
  const [frame, setFrame] = useState<HTMLIFrameElement | null>(null);
  const attach = useCallback((element: HTMLIFrameElement | null) => {
    // React 18 and 19 disagree on how to spell this attribute's value.
    element?.setAttribute('inert', '');
    setFrame(element);
  }, []);
  // One that has taken focus could do so again, and read what is typed, so it loses its scripts.
  const sandbox = useFocusGuard(frame) ? '' : `allow-scripts${src ? ' allow-same-origin' : ''}`;
  return (
    <div className="wp-block-embed__wrapper">
      <iframe
        // A sandbox is read only as a frame loads, and a second page in one would add to the browser's history.
        key={sandbox + page}
        ref={attach}
        className="wp-block-embed__frame"
        title={title}
        sandbox={sandbox}
        tabIndex={-1}
        loading="lazy"
        {...(src ? { referrerPolicy: PLAYER_REFERRER, src } : { srcDoc: page })}
        style={style}
      />
      <VisuallyHidden>{title}</VisuallyHidden>
    </div>
  );
}

interface CardProps {
  url: string;
  title?: string;
  isBusy: boolean;
  hasFailed: boolean;
  /** Why it failed. */
  reason?: string;
  children?: ReactNode;
}

/** Stands for an address that has no frame, or none yet. */
export function Card({ url, title, isBusy, hasFailed, reason, children }: CardProps) {
  const provider = providerOf(url);
  const heading = hasFailed
    ? __('This address could not be embedded.', 'quoin')
    : isBusy
      ? __('Looking up…', 'quoin')
      : (title ?? provider?.title ?? (hostOf(url) || __('Link', 'quoin')));
  return (
    <div className="quoin-ui quoin-embed-card" data-media="" aria-busy={isBusy || undefined}>
      <span className="quoin-embed-card__icon" aria-hidden>
        {isBusy ? <Spinner /> : <Icon icon={hasFailed ? TriangleAlert : (provider?.icon ?? Link)} />}
      </span>
      <div className="quoin-embed-card__text">
        <div className="quoin-embed-card__title">{heading}</div>
        {reason && <div>{reason}</div>}
        <bdi dir="ltr">{url}</bdi>
        {children && <div className="quoin-embed-card__actions">{children}</div>}
      </div>
    </div>
  );
}
