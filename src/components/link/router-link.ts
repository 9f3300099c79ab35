'use client';
import {
  createContext,
  useContext,
  type AnchorHTMLAttributes,
  type ComponentType,
  type RefAttributes,
} from 'react';
import { namesHost, schemeOf } from '../../html/url.js';
import { DeadLink } from './dead-link.js';

export type LinkComponentProps = AnchorHTMLAttributes<HTMLAnchorElement> &
  RefAttributes<HTMLAnchorElement> & { href: string };

/** A router's link: it takes `href`, and passes its ref and other props to an `<a>`. */
export type LinkComponent = ComponentType<LinkComponentProps>;

export const RouterLinkContext = /* @__PURE__ */ createContext<LinkComponent | 'a'>('a');

/**
 * What to render a link with: the app's router for an address in the app, and a plain `<a>` for another site, a place
 * on this page, a download or another window. An address that would run script gets a link that leads nowhere.
 */
export function useLinkTag({
  href,
  target,
  download,
}: Pick<AnchorHTMLAttributes<HTMLAnchorElement>, 'href' | 'target' | 'download'>): 'a' {
  const routerLink = useContext(RouterLinkContext);
  if (href == null) return 'a';
  // Data may hold a list or a URL where a string is expected, and React would make a string of it.
  const address = String(href);
  const scheme = schemeOf(address);
  const isDownload = download != null && download !== false;
  // A `data:` page brings its own script, which runs if the link is in a frame or names one.
  const runsScript = scheme === 'javascript' || scheme === 'vbscript' || (scheme === 'data' && !isDownload);
  const isRouted =
    !scheme &&
    !namesHost(address) &&
    !/^\s*#/.test(address) &&
    (!target || target === '_self') &&
    !isDownload;
  // It is only ever given an `<a>`'s props, so it is typed as one.
  return (runsScript ? DeadLink : isRouted ? routerLink : 'a') as 'a';
}
