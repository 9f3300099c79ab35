import type { Finding, Impact } from '../finding.js';
import type { PageReport } from '../report.js';
import { groupByCause, type Lead, type Place } from './groups.js';

const impacts: readonly Impact[] = ['critical', 'serious', 'moderate', 'minor'];

export function worstFirst<T extends Finding>(findings: T[]): T[] {
  return [...findings].sort((a, b) => impacts.indexOf(a.impact) - impacts.indexOf(b.impact));
}

export const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? '' : 's'}`;

export function pageName({ title, id, mode }: PageReport): string {
  return (title.trim() || id) + (mode === 'default' ? '' : ` (${mode})`);
}

/** Where to find the page after the run: the audit's own server is gone by then. */
export const pagePlace = (page: PageReport) => page.file ?? page.url;

export const criteria = ({ wcag }: Finding) => (wcag.length > 0 ? `WCAG ${wcag.join(', ')}` : '');

/** Keys with their repeats counted: `['Tab ×5', 'ArrowRight']`. */
export function keyRuns(keys: string[]): string[] {
  const runs: { key: string; times: number }[] = [];
  for (const key of keys) {
    const last = runs.at(-1);
    if (last?.key === key) last.times++;
    else runs.push({ key, times: 1 });
  }
  return runs.map(({ key, times }) => (key === ' ' ? 'Space' : key) + (times > 1 ? ` ×${times}` : ''));
}

export const findingHeading = (finding: Finding) =>
  [finding.impact, finding.rule, criteria(finding)].filter(Boolean).join(' · ');

/** As editors and terminals link it: `post.html:12:5`. */
export const findingPlace = ({ file, line, column }: Finding) =>
  file === undefined ? '' : `${file}:${line}:${column}`;

export const findingBlock = ({ block = '', excerpt }: Finding) => (excerpt ? `${block} “${excerpt}”` : block);

const MOST_NAMED = 3;

function firstFew(names: string[]): string {
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  return names.slice(0, MOST_NAMED).join(', ') + more;
}

/** Where else the same mistake shows: the other elements, or if it is on several pages, those. */
export function otherPlaces({ others }: Lead, page: PageReport): string {
  if (others.length === 0) return '';
  const pages = [...new Set(others.map((place) => place.page))];
  const where = pages.some((other) => other !== page)
    ? `on ${firstFew(pages.map((other) => (other === page ? 'this page' : pageName(other))))}`
    : `at ${firstFew(others.map(({ finding }) => finding.selector))}`;
  return `${others.length} more like it, ${where}`;
}

export const toldElsewhere = ({ page, finding }: Place) => `${finding.rule}, as on ${pageName(page)}`;

/** What a plain-text report says under a finding's heading, as labels and values. */
export function findingFacts(finding: Lead, page: PageReport): [string, string][] {
  const facts: [string, string][] = [
    ['At', findingPlace(finding)],
    ['Block', findingBlock(finding)],
    ['Element', finding.selector],
    ['Problem', finding.message],
    ['From', finding.from ?? ''],
    ['Keys', keyRuns(finding.keys).join(', ')],
    ['Also', otherPlaces(finding, page)],
    ['Reason', finding.reason ?? ''],
  ];
  return facts.filter(([, value]) => value !== '');
}

/** What a person should check on a page: a line for each rule and reason, with the first few of its elements. */
export function reviewLines({ review = [] }: PageReport): string[] {
  const groups = new Map<string, string[]>();
  for (const { rule, message, selector } of review) {
    const heading = `${rule}: ${message}`;
    const selectors = groups.get(heading) ?? [];
    groups.set(heading, selectors);
    selectors.push(selector);
  }
  return [...groups].map(([heading, selectors]) => `${heading} At ${firstFew(selectors)}`);
}

export const hasError = (page: PageReport) => page.error !== undefined;

export const fails = (page: PageReport) => hasError(page) || page.findings.length > 0;

/** Whether there is nothing at all to say of the page. */
export const isClean = (page: PageReport) =>
  !fails(page) &&
  page.waived.length + page.known.length + page.notes.length === 0 &&
  !page.review?.length &&
  !page.warnings?.length;

export function totals(pages: PageReport[]) {
  const sum = (of: (page: PageReport) => number) => pages.reduce((total, page) => total + of(page), 0);
  return {
    findings: sum((page) => page.findings.length),
    causes: groupByCause(pages).length,
    warnings: sum((page) => page.warnings?.length ?? 0),
    waived: sum((page) => page.waived.length),
    known: sum((page) => page.known.length),
    review: sum((page) => page.review?.length ?? 0),
    errors: pages.filter(hasError).length,
    failed: pages.filter((page) => page.findings.length > 0).length,
    passed: pages.filter((page) => !fails(page)).length,
    durationMs: sum((page) => page.durationMs),
  };
}

/** The outcome in a sentence or two. A page counts once for each mode. */
export function verdict(pages: PageReport[]): string {
  if (pages.length === 0) return 'No pages were audited.';
  const { findings, causes, failed, errors, known, passed } = totals(pages);
  const noun = known > 0 ? 'new finding' : 'finding';
  const spread = causes < findings ? `, in ${findings} places,` : '';
  return [
    findings > 0 && `${count(causes, noun)}${spread} on ${failed} of ${count(pages.length, 'page')}.`,
    errors > 0 && `Could not audit ${count(errors, 'page')}.`,
    findings === 0 && passed > 0 && `No ${noun}s on ${count(passed, errors > 0 ? 'other page' : 'page')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
