'use client';
import { ArrowUpRight } from 'lucide-react';
import { forwardRef } from 'react';
import { useI18n } from '../../i18n/use-i18n.js';
import { classNames } from '../class-names.js';
import { Icon } from '../icon/icon.js';
import { VisuallyHidden } from '../visually-hidden/visually-hidden.js';
import { wrapMixedText } from '../wrap-text.js';
import { Link, type LinkProps } from './link.js';

export interface ExternalLinkProps extends Omit<LinkProps, 'target'> {
  /** More relations, such as "nofollow". It always has "external noreferrer noopener". */
  rel?: string;
}

/** A link that opens in a new tab, and says so with an arrow and to screen readers. */
export const ExternalLink = /* @__PURE__ */ forwardRef<HTMLAnchorElement, ExternalLinkProps>(
  function ExternalLink({ rel, className, children, ...rest }, ref) {
    const { __ } = useI18n();
    const note = __('(opens in a new tab)', 'quoin');
    const label = rest['aria-label'];
    return (
      <Link
        {...rest}
        ref={ref}
        aria-label={label && `${label} ${note}`}
        target="_blank"
        rel={[...new Set(classNames(rel, 'external noreferrer noopener').match(/\S+/g))].join(' ')}
        className={classNames('quoin-external-link', className)}
      >
        <span className="quoin-external-link__text">{wrapMixedText(children)}</span>
        <Icon icon={ArrowUpRight} className="quoin-external-link__icon" />
        <VisuallyHidden>{` ${note}`}</VisuallyHidden>
      </Link>
    );
  },
);
