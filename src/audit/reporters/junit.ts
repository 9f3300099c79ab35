import type { PageReport, Report } from '../report.js';
import { markupText } from './escape.js';
import { leadsOn, type Lead } from './groups.js';
import {
  count,
  findingFacts,
  findingHeading,
  pageName,
  pagePlace,
  reviewLines,
  totals,
  worstFirst,
} from './wording.js';

const seconds = (ms: number) => (ms / 1000).toFixed(3);

function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${markupText(String(value))}"`))
    .join('');
}

const describe = (finding: Lead, page: PageReport) =>
  [
    findingHeading(finding),
    ...findingFacts(finding, page).map(([label, value]) => `  ${label}: ${value}`),
  ].join('\n');

// Most readers show only a case's first <failure>, so one holds all of the page's findings.
function failure(page: PageReport): string {
  const findings = worstFirst(leadsOn(page, 'findings'));
  const rules = [...new Set(findings.map(({ rule }) => rule))].join(', ');
  const message = `${count(findings.length, 'finding')}: ${rules}`;
  const text = [`Page: ${pagePlace(page)}`, ...findings.map((lead) => describe(lead, page))].join('\n\n');
  return `<failure${attributes({ type: 'accessibility', message })}>${markupText(text)}</failure>`;
}

function error(reason: string): string {
  const message = `Could not audit: ${reason.trim().split(/\r?\n/, 1).join('')}`;
  return `<error${attributes({ type: 'could-not-audit', message })}>${markupText(reason)}</error>`;
}

// Jenkins and GitLab would attach whatever file a page names in `[[ATTACHMENT|path]]`.
const systemOut = (text: string) =>
  `<system-out>${markupText(text.replaceAll('[[ATTACHMENT|', '[ [ATTACHMENT|'))}</system-out>`;

function testCase(page: PageReport): string[] {
  const output = [
    ...leadsOn(page, 'warnings').map((lead) => `Warning: ${describe(lead, page)}`),
    ...leadsOn(page, 'waived').map((lead) => `Waived: ${describe(lead, page)}`),
    ...leadsOn(page, 'known').map((lead) => `Known to the baseline: ${describe(lead, page)}`),
    ...reviewLines(page).map((line) => `To review: ${line}`),
    ...page.notes.map((note) => `Note: ${note}`),
  ].join('\n\n');
  const children = [
    page.findings.length > 0 && failure(page),
    page.error !== undefined && error(page.error),
    output && systemOut(output),
  ].filter(Boolean);
  // Readers merge cases with the same class and name. Titles repeat; ids do not.
  const start = `    <testcase${attributes({
    classname: page.id,
    name: pageName(page),
    file: page.file,
    time: seconds(page.durationMs),
  })}`;
  if (children.length === 0) return [`${start}/>`];
  return [`${start}>`, ...children.map((child) => `      ${child}`), '    </testcase>'];
}

export function formatJunit({ pages, notes = [] }: Report): string {
  const { failed, errors, durationMs } = totals(pages);
  const suite = attributes({
    name: 'quoin',
    tests: pages.length,
    failures: failed,
    errors,
    time: seconds(durationMs),
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${suite}>`,
    `  <testsuite${suite} skipped="0">`,
    ...pages.flatMap(testCase),
    ...(notes.length > 0 ? [`    ${systemOut(notes.join('\n'))}`] : []),
    '  </testsuite>',
    '</testsuites>',
    '',
  ].join('\n');
}
