import { createHash } from 'node:crypto';
import type { Finding, Impact } from '../finding.js';
import type { PageReport, Report } from '../report.js';
import { jsonText, printable } from './escape.js';
import { criteria, findingBlock, hasError, keyRuns, pageName, reviewLines } from './wording.js';

const levels: Record<Impact, string> = {
  critical: 'error',
  serious: 'error',
  moderate: 'warning',
  minor: 'note',
};

// In a SARIF message `{0}` is a placeholder and `[text](target)` is a link. Brackets are escaped only where they could
// make one: selectors are full of them, and a viewer may show the backslashes.
function message(plain: string) {
  const text = printable(plain).replace(/[{}]/g, '$&$&');
  return { text: text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text };
}

// GitHub refuses a whole log if one location has a scheme other than `file`, so a URL goes in as a relative path.
// Its port is left out because that changes from run to run.
function uri({ file, url }: PageReport): string {
  let path = file?.replaceAll('\\', '/') ?? url;
  if (file === undefined && URL.canParse(url)) {
    const { hostname, pathname, search } = new URL(url);
    path = hostname + pathname + search;
  }
  return path
    .split('/')
    .filter((part) => part !== '' && part !== '.')
    .map(printable)
    .map(encodeURIComponent)
    .join('/');
}

function location(page: PageReport, { selector, line = 1, column }: Partial<Finding> = {}) {
  return {
    // GitHub requires a line, and an element of a live page has none.
    physicalLocation: {
      artifactLocation: { uri: uri(page) },
      region: { startLine: line, startColumn: column },
    },
    logicalLocations: selector ? [{ fullyQualifiedName: selector, kind: 'element' }] : undefined,
  };
}

function rule(finding: Finding) {
  const summary = [finding.rule, criteria(finding)].filter(Boolean).join(': ');
  return {
    id: finding.rule,
    shortDescription: message(summary),
    fullDescription: message(`The ${finding.source} rule ${summary}.`),
    help: message('Each result says what is wrong with its element, and how to fix it.'),
    defaultConfiguration: { level: levels[finding.impact] },
    properties: {
      tags: ['accessibility', finding.source, ...new Set(finding.wcag.map((id) => `WCAG ${id}`))],
    },
  };
}

function explain(page: PageReport, finding: Finding): string {
  return [
    finding.message,
    `Page: ${pageName(page)}`,
    finding.block && `Block: ${findingBlock(finding)}`,
    finding.selector && `Element: ${finding.selector}`,
    finding.keys.length > 0 && `Keys: ${keyRuns(finding.keys).join(', ')}`,
  ]
    .filter(Boolean)
    .join('\n');
}

function results(page: PageReport, ruleIds: string[], hasBaseline: boolean) {
  const seen = new Map<string, number>();
  const result = (finding: Finding, state: 'new' | 'unchanged', justification?: string) => {
    const hash = createHash('sha256')
      .update(JSON.stringify([page.id, page.mode, finding.rule, finding.selector + (finding.excerpt ?? '')]))
      .digest('hex')
      .slice(0, 32);
    const occurrence = (seen.get(hash) ?? 0) + 1;
    seen.set(hash, occurrence);
    const { source, impact, wcag, keys } = finding;
    return {
      ruleId: finding.rule,
      ruleIndex: ruleIds.indexOf(finding.rule),
      level: levels[impact],
      message: message(explain(page, finding)),
      locations: [location(page, finding)],
      // The only key that GitHub reads. Left to itself it would hash line 1, which all of a file's results share.
      partialFingerprints: { primaryLocationLineHash: `${hash}:${occurrence}` },
      // SARIF wants a run to give each of these two to all of its results or to none.
      suppressions:
        justification === undefined ? [] : [{ kind: 'inSource', status: 'accepted', justification }],
      baselineState: hasBaseline ? state : undefined,
      properties: { page: page.id, url: page.url, mode: page.mode, source, impact, wcag, keys },
    };
  };
  return [
    ...page.known.map((finding) => result(finding, 'unchanged')),
    ...page.findings.map((finding) => result(finding, 'new')),
    ...page.waived.map((finding) => result(finding, 'unchanged', finding.reason)),
  ];
}

function notifications(page: PageReport) {
  const notify = (level: string, text: string) => ({
    level,
    message: message(text),
    locations: [location(page)],
  });
  return [
    ...(page.error === undefined
      ? []
      : [notify('error', `Could not audit ${pageName(page)}: ${page.error}`)]),
    // As results, these would be alerts in a viewer that does not know SARIF's `kind`.
    ...reviewLines(page).map((line) => notify('note', `To review on ${pageName(page)}: ${line}`)),
    ...page.notes.map((note) => notify('note', `${pageName(page)}: ${note}`)),
  ];
}

export function formatSarif({ pages }: Report, toolVersion: string): string {
  const findings = pages.flatMap((page) => [...page.findings, ...page.known, ...page.waived]);
  const examples = new Map(findings.map((finding) => [finding.rule, finding]));
  const ruleIds = [...examples.keys()];
  const hasBaseline = pages.some((page) => page.known.length > 0);
  return jsonText({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'quoin', version: toolVersion, rules: [...examples.values()].map(rule) } },
        invocations: [
          {
            executionSuccessful: pages.length > 0 && !pages.some(hasError),
            toolExecutionNotifications: pages.flatMap(notifications),
          },
        ],
        results: pages.flatMap((page) => results(page, ruleIds, hasBaseline)),
      },
    ],
  });
}
