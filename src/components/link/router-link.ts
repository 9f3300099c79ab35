'use client';
import {
  createContext,
  useContext,
  type AnchorHTMLAttributes,
  type ComponentType,
  type RefAttributes,
} from 'react';

export type LinkComponentProps = AnchorHTMLAttributes<HTMLAnchorElement> &
  RefAttributes<HTMLAnchorElement> & { href: string };

/** A router's link: it takes `href`, and passes its ref and other props to an `<a>`. */
export type LinkComponent = ComponentType<LinkComponentProps>;

export const RouterLinkContext = /* @__PURE__ */ createContext<LinkComponent | 'a'>('a');

/**
 * What to render a link with: the app's router for an address in the app, and a plain `<a>` for another site, a place
 * on this page, a download or another window.
 */
export function useLinkTag({
  href,
  target,
  download,
}: Pick<AnchorHTMLAttributes<HTMLAnchorElement>, 'href' | 'target' | 'download'>): 'a' {
  const routerLink = useContext(RouterLinkContext);
  const isRouted =
    href !== undefined &&
    !/^\s*([a-z][a-z\d+.-]*:|[/\\]{2}|#)/i.test(href) &&
    (!target || target === '_self') &&
    (download === undefined || download === false);
  // It is only ever given an `<a>`'s props, so it is typed as one.
  return (isRouted ? routerLink : 'a') as 'a';
}
