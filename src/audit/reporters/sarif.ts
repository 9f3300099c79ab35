import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { dirname, join, posix, relative } from 'node:path';
import type { Finding, Impact } from '../finding.js';
import type { PageReport, Report } from '../report.js';
import { jsonText, printable } from './escape.js';
import { groupByCause, leadOf, leadsOn, type Group, type Lead } from './groups.js';
import { criteria, findingBlock, hasError, keyRuns, otherPlaces, pageName, reviewLines } from './wording.js';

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

/** The way from the repository's root, from which GitHub reads every path, to the working directory. */
function findFolderInRepository(): string {
  for (let root = process.cwd(); ; root = dirname(root)) {
    if (existsSync(join(root, '.git'))) return relative(root, process.cwd());
    if (root === dirname(root)) return '';
  }
}

// GitHub refuses a whole log if one location has a scheme other than `file`, so a URL goes in as a relative path.
// Its port is left out because that changes from run to run.
function uri({ file, url }: PageReport, folder: string): string {
  let path = file === undefined ? url : posix.normalize(join(folder, file).replaceAll('\\', '/'));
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

function location(path: string, { selector, line = 1, column }: Partial<Finding> = {}) {
  return {
    // GitHub requires a line, and an element of a live page has none.
    physicalLocation: {
      artifactLocation: { uri: path },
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

function explain(page: PageReport, finding: Lead): string {
  return [
    finding.message,
    `Page: ${pageName(page)}`,
    finding.block && `Block: ${findingBlock(finding)}`,
    finding.selector && `Element: ${finding.selector}`,
    finding.from && `From: ${finding.from}`,
    finding.keys.length > 0 && `Keys: ${keyRuns(finding.keys).join(', ')}`,
    finding.others.length > 0 && `Also: ${otherPlaces(finding, page)}`,
  ]
    .filter(Boolean)
    .join('\n');
}

/** One result for each cause in a file, whatever its stories and modes. */
function results(path: string, pages: PageReport[], ruleIds: string[], hasBaseline: boolean) {
  const seen = new Map<string, number>();
  const result = (group: Group, state: 'new' | 'unchanged', level = levels[group[0].finding.impact]) => {
    const [{ page, finding }] = group;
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
      level,
      message: message(explain(page, leadOf(group))),
      locations: [location(path, finding)],
      occurrenceCount: group.length,
      // The only key that GitHub reads. Left to itself it would hash line 1, which all of a file's results share.
      partialFingerprints: { primaryLocationLineHash: `${hash}:${occurrence}` },
      // SARIF wants a run to give this to all of its results or to none.
      baselineState: hasBaseline ? state : undefined,
      properties: { page: page.id, url: page.url, mode: page.mode, source, impact, wcag, keys },
    };
  };
  return [
    ...groupByCause(pages, 'known').map((group) => result(group, 'unchanged')),
    ...groupByCause(pages).map((group) => result(group, 'new')),
    ...groupByCause(pages, 'warnings').map((group) => result(group, 'new', 'note')),
  ];
}

function notifications(path: string, page: PageReport) {
  const notify = (level: string, text: string) => ({
    level,
    message: message(text),
    locations: [location(path)],
  });
  return [
    ...(page.error === undefined
      ? []
      : [notify('error', `Could not audit ${pageName(page)}: ${page.error}`)]),
    // As results, these would be alerts on GitHub, which reads neither `suppressions` nor `kind`.
    ...leadsOn(page, 'waived').map((lead) =>
      notify('note', `Waived, ${lead.rule}: ${lead.reason}\n${explain(page, lead)}`),
    ),
    ...reviewLines(page).map((line) => notify('note', `To review on ${pageName(page)}: ${line}`)),
    ...page.notes.map((note) => notify('note', `${pageName(page)}: ${note}`)),
  ];
}

export function formatSarif({ pages, notes = [] }: Report, toolVersion: string): string {
  const findings = pages.flatMap((page) => [...page.findings, ...page.known, ...(page.warnings ?? [])]);
  const examples = new Map(findings.map((finding) => [finding.rule, finding]));
  const ruleIds = [...examples.keys()];
  const hasBaseline = pages.some((page) => page.known.length > 0);
  const folder = findFolderInRepository();
  const files = new Map<string, PageReport[]>();
  for (const page of pages) {
    const path = uri(page, folder);
    files.set(path, [...(files.get(path) ?? []), page]);
  }
  return jsonText({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'quoin', version: toolVersion, rules: [...examples.values()].map(rule) } },
        invocations: [
          {
            executionSuccessful: pages.length > 0 && !pages.some(hasError),
            toolExecutionNotifications: [
              ...pages.flatMap((page) => notifications(uri(page, folder), page)),
              ...notes.map((note) => ({ level: 'note', message: message(note) })),
            ],
          },
        ],
        results: [...files].flatMap(([path, some]) => results(path, some, ruleIds, hasBaseline)),
      },
    ],
  });
}
