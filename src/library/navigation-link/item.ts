import type { StyledAttributes } from '../style-change.js';

export const LINK = 'core/navigation-link';
export const SUBMENU = 'core/navigation-submenu';

/** What a link and a submenu share. */
export type ItemAttributes = StyledAttributes & {
  /** HTML. */
  label?: string;
  url?: string;
  opensInNewTab?: boolean;
  title?: string;
  description?: string;
  rel?: string;
  /** With `kind` and `type`, the page or term of a site that `url` belongs to. */
  id?: number;
  kind?: string;
  type?: string;
};
