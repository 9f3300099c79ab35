import type { Finding } from '../finding.js';
import type { PageReport } from '../report.js';

type List = 'findings' | 'known' | 'waived' | 'warnings';

export interface Place {
  page: PageReport;
  finding: Finding;
}

/** Findings with one cause. The first is the one that is easiest to reproduce. */
export type Group = [Place, ...Place[]];

/** Keys from the top of the page are a whole recipe, so they beat any that need focus put somewhere first. */
const byEase = ({ finding: one }: Place, { finding: other }: Place) =>
  Number(one.from !== undefined) - Number(other.from !== undefined) || one.keys.length - other.keys.length;

/** Groups one list of each page by cause, in the order in which the causes first appear. */
export function groupByCause(pages: PageReport[], list: List = 'findings'): Group[] {
  const groups = new Map<unknown, Group>();
  for (const page of pages) {
    for (const finding of page[list] ?? []) {
      const key =
        finding.cause === undefined ? {} : finding.cause + ('reason' in finding ? finding.reason : '');
      const group = groups.get(key);
      if (group) group.push({ page, finding });
      else groups.set(key, [{ page, finding }]);
    }
  }
  return [...groups.values()].map((group) => group.sort(byEase));
}

/** The finding that stands for a group, with the rest of it. */
export type Lead = Finding & { reason?: string; others: Place[] };

export const leadOf = ([{ finding }, ...others]: Group): Lead => ({ ...finding, others });

/** One of a page's lists, with one finding for each cause. */
export const leadsOn = (page: PageReport, list: List) => groupByCause([page], list).map(leadOf);

/** A page, the causes that are told in full under it, and those of its causes that another page tells. */
export interface Share {
  page: PageReport;
  own: Lead[];
  elsewhere: Place[];
}

export function shareOutCauses(pages: PageReport[]): Share[] {
  const shares = new Map(pages.map((page): [PageReport, Share] => [page, { page, own: [], elsewhere: [] }]));
  for (const group of groupByCause(pages)) {
    const [lead] = group;
    shares.get(lead.page)?.own.push(leadOf(group));
    for (const page of new Set(group.map((place) => place.page)))
      if (page !== lead.page) shares.get(page)?.elsewhere.push(lead);
  }
  return [...shares.values()];
}
