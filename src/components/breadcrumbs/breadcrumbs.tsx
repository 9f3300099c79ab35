'use client';
import { ChevronRight } from 'lucide-react';
import { forwardRef, useRef, type HTMLAttributes, type MouseEvent, type ReactNode } from 'react';
import { useFocusReturn } from '../../a11y/focus-return.js';
import { restFocusIn } from '../../a11y/focus-trail.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { classNames } from '../class-names.js';
import { Icon, type IconSource } from '../icon/icon.js';
import { useLinkTag } from '../link/router-link.js';
import { wrapMixedText } from '../wrap-text.js';

export interface BreadcrumbItem {
  /** Its text. */
  label: ReactNode;
  /** Makes it a link to this address. */
  href?: string;
  /** Called when it is pressed. With no `href`, it makes it a button. */
  onClick?: (event: MouseEvent<HTMLElement>) => void;
  /** An icon before the text. */
  icon?: IconSource;
  /** A fuller name for its link or button. It should contain the text. */
  'aria-label'?: string;
}

export interface BreadcrumbsProps extends Omit<HTMLAttributes<HTMLElement>, 'children'> {
  /** The way from the top to here. The last is the current place. */
  items: readonly BreadcrumbItem[];
  /** The name of the landmark. Default: "Breadcrumbs". */
  label?: string;
  /** What the last item is, as its `aria-current`. Default: "page". */
  current?: 'page' | 'location' | 'step';
  /** Use "div" inside something that already names it, where it is no landmark. Default: "nav". */
  as?: 'nav' | 'div';
}

interface CrumbProps {
  item: BreadcrumbItem;
  current: BreadcrumbsProps['current'];
  onFocusLost: () => void;
}

function Crumb({
  item: { label, href, onClick, icon, 'aria-label': name },
  current,
  onFocusLost,
}: CrumbProps) {
  const Anchor = useLinkTag({ href });
  const ref = useFocusReturn(onFocusLost);
  const Tag = (href ? Anchor : onClick ? 'button' : 'span') as 'a';
  return (
    <Tag
      {...(href ? { href } : onClick && { type: 'button' })}
      {...((href || onClick) && { ref, onClick, 'aria-label': name })}
      aria-current={current}
      className="quoin-focusable quoin-breadcrumbs__crumb"
    >
      {icon && <Icon icon={icon} className="quoin-breadcrumbs__icon" />}
      <span>{wrapMixedText(label)}</span>
    </Tag>
  );
}

/** The way from the top of a site to the current page. It wraps if it does not fit, so nothing is hidden. */
export const Breadcrumbs = /* @__PURE__ */ forwardRef<HTMLElement, BreadcrumbsProps>(function Breadcrumbs(
  { items, label, current = 'page', as = 'nav', className, ...rest },
  ref,
) {
  const { __ } = useI18n();
  const listRef = useRef<HTMLOListElement>(null);
  const Tag = as as 'nav';

  // A crumb that is pressed becomes the current one, which may be plain text.
  function focusCurrent() {
    const last = listRef.current?.lastElementChild?.firstElementChild as HTMLElement | null | undefined;
    if (last?.matches('a[href], button')) last.focus();
    else if (last) restFocusIn([last]);
  }

  return (
    <Tag
      // translators: The name of a row of links that lead from the home page to the current one.
      aria-label={as === 'nav' ? (label ?? __('Breadcrumbs', 'quoin')) : undefined}
      {...rest}
      ref={ref}
      className={classNames('quoin-ui quoin-breadcrumbs', className)}
    >
      <ol ref={listRef} className="quoin-breadcrumbs__list">
        {items.map((item, index) => {
          const isLast = index === items.length - 1;
          return (
            <li key={index} className="quoin-breadcrumbs__item">
              <Crumb item={item} current={isLast ? current : undefined} onFocusLost={focusCurrent} />
              {!isLast && <Icon icon={ChevronRight} className="quoin-breadcrumbs__separator" />}
            </li>
          );
        })}
      </ol>
    </Tag>
  );
});
