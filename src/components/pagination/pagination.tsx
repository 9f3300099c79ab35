'use client';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { forwardRef, useRef, type HTMLAttributes, type MouseEvent, type ReactNode } from 'react';
import { activeElementNear, isFocusLost } from '../../a11y/active-element.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { speak } from '../../a11y/speak.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { sprintf } from '../../i18n/sprintf.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { useFieldLocale } from '../base-control/use-field-locale.js';
import { classNames, flag } from '../class-names.js';
import { fillHref } from '../link/fill-href.js';
import { useLinkTag } from '../link/router-link.js';
import { useChange } from '../use-change.js';
import { useControllable } from '../use-controllable.js';
import { listPages } from './list-pages.js';

export interface PaginationProps extends Omit<
  HTMLAttributes<HTMLElement>,
  'children' | 'defaultValue' | 'onChange'
> {
  /** Its name, which tells it from others on the page. Default: "Pagination". */
  label?: string;
  /** The current page, from 1, if the owner keeps it. One past the end shows as the last. */
  value?: number;
  /** The page at first. Default: 1. */
  defaultValue?: number;
  /** Called with the page that the user asks for. */
  onChange?: (page: number) => void;
  /** How many pages there are. Leave it out if that is not known. */
  pageCount?: number;
  /** With no `pageCount`, whether there is a page after this one. Default: true. */
  hasNextPage?: boolean;
  /** Makes the pages links: a template such as `/posts?page={page}`, or a function. */
  href?: string | ((page: number) => string);
  /** How many pages to offer on each side of the current one. Default: 1. */
  siblingCount?: number;
  /** Turns it off. If it has focus at that moment, it keeps it. Default: false. */
  disabled?: boolean;
}

interface PageProps extends HTMLAttributes<HTMLElement> {
  href: string | undefined;
  rel?: string;
  isOff: boolean;
}

/** One that is off can still take focus, so that reaching an end does not lose it. */
function Page({ href, isOff, onClick, ...rest }: PageProps) {
  const Anchor = useLinkTag({ href: isOff ? undefined : href });
  const Tag = href === undefined ? ('button' as 'a') : Anchor;
  const kind =
    href === undefined
      ? { type: 'button', rel: undefined }
      : isOff
        ? { role: 'link', tabIndex: 0 }
        : { href };
  return (
    <Tag
      {...rest}
      {...kind}
      aria-disabled={isOff || undefined}
      className="quoin-focusable quoin-pagination__page"
      onClick={isOff ? undefined : onClick}
    />
  );
}

/** Moves between the pages of a list, by buttons or, with `href`, by links that go through the app's router. */
export const Pagination = /* @__PURE__ */ forwardRef<HTMLElement, PaginationProps>(function Pagination(
  {
    label,
    value,
    defaultValue = 1,
    onChange,
    pageCount,
    hasNextPage = true,
    href,
    siblingCount = 1,
    disabled = false,
    className,
    ...rest
  },
  forwardedRef,
) {
  const { __ } = useI18n();
  const ref = useRef<HTMLElement>(null);
  const { format } = new Intl.NumberFormat(useFieldLocale(ref) ?? 'en');
  const [wanted, setPage] = useControllable(value, defaultValue, onChange);
  const count = Number.isFinite(pageCount) ? Math.max(Math.ceil(Number(pageCount)), 1) : undefined;
  // A page from an address may be anything.
  const page = Math.min(Math.max(Math.floor(wanted) || 1, 1), count ?? Number.MAX_SAFE_INTEGER - 1);
  const last = count ?? page + Number(hasNextPage);
  // translators: %s is a page's number.
  const nameOf = (number: number) => sprintf(__('Page %s', 'quoin'), format(number));
  // translators: 1: A page's number. 2: How many pages there are.
  const summary = count
    ? sprintf(__('Page %1$s of %2$s', 'quoin'), format(page), format(count))
    : nameOf(page);

  // A router's link is replaced by a plain one when it is turned off, and a page may leave the list.
  const focused = useRef<HTMLElement>(undefined);
  useClientLayoutEffect(() => {
    const [nav, old] = [ref.current, focused.current];
    if (!nav || !old || (old.isConnected && old.checkVisibility?.() !== false)) return;
    if (activeElementNear(nav) !== old && !isFocusLost(nav.ownerDocument)) return;
    const heir = nav.querySelector<HTMLElement>(
      old.dataset.step ? `[data-step=${old.dataset.step}]` : '[aria-current]',
    );
    heir?.focus(ringAfterKey({ preventScroll: true }));
  });
  useChange(page, () => focused.current && speak(summary));

  const offer = (number: number, props: object, content: ReactNode) => (
    <Page
      {...props}
      href={
        typeof href === 'string'
          ? fillHref(href, { page: number })
          : href?.(Math.min(Math.max(number, 1), last))
      }
      isOff={disabled || number < 1 || number > last}
      onClick={(event: MouseEvent<HTMLElement>) => {
        const opensElsewhere = href && (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
        if (!opensElsewhere && number !== wanted) setPage(number);
      }}
    >
      {content}
    </Page>
  );
  const step = (rel: string, number: number, name: string, Arrow: typeof ChevronLeft) => (
    <li className="quoin-pagination__item">
      {offer(
        number,
        { rel, 'data-step': rel, 'aria-label': name },
        <Arrow aria-hidden size={18} className="quoin-pagination__arrow" />,
      )}
    </li>
  );
  const pages = listPages(page, last, Math.max(Math.floor(siblingCount) || 0, 0));
  // A phone shows a long list's first, current and last page, with gaps of its own.
  const isLong = last > 4;
  const gap = (key: string, kind: string) => (
    <li key={key} aria-hidden className="quoin-pagination__item" data-gap="" {...{ [kind]: '' }}>
      …
    </li>
  );

  return (
    <nav
      aria-label={label ?? __('Pagination', 'quoin')}
      {...rest}
      ref={useMergeRefs([ref, forwardedRef])}
      className={classNames('quoin-ui quoin-pagination', className)}
      data-disabled={flag(disabled)}
      onFocus={(event) => {
        focused.current = event.target;
        rest.onFocus?.(event);
      }}
      onBlur={(event) => {
        // React sends none for an element that it removes.
        focused.current = undefined;
        rest.onBlur?.(event);
      }}
    >
      <ul className="quoin-pagination__list">
        {step('prev', page - 1, __('Previous page', 'quoin'), ChevronLeft)}
        {pages.flatMap((number, at) => {
          if (number === undefined) return gap(`gap ${at}`, 'data-distant');
          const isCurrent = number === page;
          const props = { 'aria-label': nameOf(number), 'aria-current': isCurrent ? 'page' : undefined };
          return [
            isCurrent && isLong && page > 2 && gap('before', 'data-narrow'),
            <li
              key={number}
              className="quoin-pagination__item"
              data-selected={flag(isCurrent)}
              data-distant={flag(isLong && !isCurrent && number !== 1 && number !== last)}
            >
              {offer(number, props, format(number))}
            </li>,
            isCurrent && isLong && page < last - 1 && gap('after', 'data-narrow'),
          ];
        })}
        {!count && hasNextPage && gap('more', 'data-distant')}
        {step('next', page + 1, __('Next page', 'quoin'), ChevronRight)}
      </ul>
    </nav>
  );
});
