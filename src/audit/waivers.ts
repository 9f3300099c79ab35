import { IMPACTS, type Finding, type Impact, type PassResult } from './finding.js';
import type { Waiver } from './options.js';
import { addNote, type PageReport } from './report.js';

/** Reads a story's `parameters.quoinAudit.waive`, which maps a rule to the reason for waiving it. */
export function readWaivers(given: unknown): { waivers: Waiver[]; notes: string[] } {
  const isMap = typeof given === 'object' && !Array.isArray(given);
  const entries = isMap ? Object.entries(given ?? {}) : [given].flat().map((rule) => [String(rule)]);
  const waivers: Waiver[] = [];
  const notes: string[] = [];
  for (const [rule = '', reason] of entries) {
    if (typeof reason === 'string' && reason.trim()) waivers.push({ rule, reason: reason.trim() });
    else notes.push(`The waiver of "${rule}" gives no reason, so it is ignored. Write { '${rule}': 'why' }.`);
  }
  return { waivers, notes };
}

const tidy = (name: string) => name.replace(/(?<=.)\/$/, '');

/** The waivers that are for a page. A pattern must match a whole name, or `/` would waive everything. */
export function waiversOn(
  { id, url }: PageReport,
  state: string | undefined,
  waivers: Waiver[] = [],
): Waiver[] {
  const { pathname = '', search = '', hash = '' } = /^https?:/.test(url) ? new URL(url) : {};
  const names = [id, url, state ?? '', pathname, pathname + search + hash].filter(Boolean).map(tidy);
  return waivers.filter(({ page = '*' }) =>
    [page, encodeURI(page)].some((spelling) => {
      const pattern = new RegExp(
        `^${tidy(spelling)
          .replace(/[^\w*]/g, '\\$&')
          .replaceAll('*', '.*')}$`,
      );
      return names.some((name) => pattern.test(name));
    }),
  );
}

interface Terms {
  exclude: string[];
  waivers: Waiver[];
  failOn: Impact | undefined;
  /** The exclusions' and waivers' selectors that each finding's selector is inside. */
  scopesAt: Map<string, string[]>;
}

/** Adds a pass's results to a report, each to the list that says whether it fails. */
export function judge(
  report: PageReport,
  pass: PassResult,
  { exclude, waivers, failOn = 'minor', scopesAt }: Terms,
) {
  const isIn = ({ selector }: Finding, scope: string) => scopesAt.get(selector)?.includes(scope);
  const isExcluded = (finding: Finding) => exclude.some((scope) => isIn(finding, scope));
  const reasonFor = (finding: Finding) =>
    waivers.find(({ rule, selector }) => rule === finding.rule && (!selector || isIn(finding, selector)))
      ?.reason;

  for (const finding of pass.findings) {
    const reason = reasonFor(finding);
    if (isExcluded(finding)) continue;
    if (reason) report.waived.push({ ...finding, reason });
    else if (IMPACTS.indexOf(finding.impact) < IMPACTS.indexOf(failOn))
      (report.warnings ??= []).push(finding);
    else report.findings.push(finding);
  }
  for (const result of pass.review)
    if (!isExcluded(result) && !reasonFor(result)) report.review?.push(result);
  for (const note of pass.notes) addNote(report, note);
}
