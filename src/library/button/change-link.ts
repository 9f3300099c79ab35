import { classNames } from '../../components/class-names.js';
import type { ButtonLink } from './link.js';

export const opensInNewTab = ({ linkTarget }: ButtonLink) => linkTarget === '_blank';

/** A link with a new address. Its target and `rel` change only with the choice of tab, and other `rel` words stay. */
export function changeLink(link: ButtonLink, url: string, isNewTab: boolean): ButtonLink {
  if (isNewTab === opensInNewTab(link)) return { url };
  const words = (link.rel?.match(/\S+/g) ?? []).filter((word) => word !== 'noopener');
  return {
    url,
    linkTarget: isNewTab ? '_blank' : undefined,
    rel: classNames(...words, isNewTab && 'noopener'),
  };
}
