import type { Finding } from '../finding.js';
import type { PageReport, Report } from '../report.js';
import { markupText } from './escape.js';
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

const describe = (finding: Finding) =>
  [findingHeading(finding), ...findingFacts(finding).map(([label, value]) => `  ${label}: ${value}`)].join(
    '\n',
  );

// Most readers show only a case's first <failure>, so one holds all of the page's findings.
function failure(page: PageReport): string {
  const findings = worstFirst(page.findings);
  const rules = [...new Set(findings.map(({ rule }) => rule))].join(', ');
  const message = `${count(findings.length, 'finding')}: ${rules}`;
  const text = [`Page: ${pagePlace(page)}`, ...findings.map(describe)].join('\n\n');
  return `<failure${attributes({ type: 'accessibility', message })}>${markupText(text)}</failure>`;
}

function error(reason: string): string {
  const message = `Could not audit: ${reason.trim().split(/\r?\n/, 1).join('')}`;
  return `<error${attributes({ type: 'could-not-audit', message })}>${markupText(reason)}</error>`;
}

function testCase(page: PageReport): string[] {
  const output = [
    ...page.waived.map((finding) => `Waived: ${describe(finding)}`),
    ...page.known.map((finding) => `Known to the baseline: ${describe(finding)}`),
    ...reviewLines(page).map((line) => `To review: ${line}`),
    ...page.notes.map((note) => `Note: ${note}`),
  ]
    .join('\n\n')
    // Jenkins and GitLab would attach whatever file a page names in `[[ATTACHMENT|path]]`.
    .replaceAll('[[ATTACHMENT|', '[ [ATTACHMENT|');
  const children = [
    page.findings.length > 0 && failure(page),
    page.error !== undefined && error(page.error),
    output && `<system-out>${markupText(output)}</system-out>`,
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

export function formatJunit({ pages }: Report): string {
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
    '  </testsuite>',
    '</testsuites>',
    '',
  ].join('\n');
}
