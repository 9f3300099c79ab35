import type { Impact } from '../finding.js';
import type { PageReport, Report } from '../report.js';
import { terminalText } from './escape.js';
import { leadsOn, shareOutCauses, type Lead, type Share } from './groups.js';
import { speechFacts } from './speech.js';
import {
  count,
  fails,
  findingFacts,
  findingHeading,
  hasError,
  isClean,
  pageName,
  pagePlace,
  reviewLines,
  toldElsewhere,
  totals,
  verdict,
  worstFirst,
} from './wording.js';

const codes = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
type Style = keyof typeof codes;
type Paint = (style: Style, text: string) => string;

const impactStyles: Record<Impact, Style> = {
  critical: 'red',
  serious: 'red',
  moderate: 'yellow',
  minor: 'cyan',
};

// Every line opens with a label or a rule of ours, so that a page cannot write one that looks like the audit's or CI's.
function labelled(indent: string, label: string, text: string, paint: Paint): string[] {
  return text
    .trim()
    .split(/\r?\n/)
    .map(
      (line, index) =>
        `${indent}${paint('dim', (index === 0 ? label : '|').padEnd(8))} ${terminalText(line)}`,
    );
}

function findingLines(finding: Lead, page: PageReport, paint: Paint, label = ''): string[] {
  const heading = label + terminalText(findingHeading(finding));
  return [
    '',
    finding.reason === undefined
      ? `  ${paint(impactStyles[finding.impact], heading)}`
      : `  ${paint('dim', `waived: ${heading}`)}`,
    ...findingFacts(finding, page).flatMap(([label, value]) => labelled('    ', label, value, paint)),
  ];
}

function pageLines({ page, own, elsewhere }: Share, paint: Paint): string[] {
  return [
    `${fails(page) ? paint('red', 'FAIL') : paint('green', 'PASS')} ${paint('bold', terminalText(pageName(page)))}`,
    ...(page.file === pageName(page)
      ? []
      : labelled('  ', page.file === undefined ? 'URL' : 'File', pagePlace(page), paint)),
    ...(page.error === undefined ? [] : labelled('  ', 'Error', `Could not audit: ${page.error}`, paint)),
    ...speechFacts(page).flatMap(([label, value]) => labelled('  ', label, value, paint)),
    ...page.notes.flatMap((note) => labelled('  ', 'Note', note, paint)),
    ...reviewLines(page).flatMap((line) => labelled('  ', 'Review', line, paint)),
    ...(page.known.length > 0
      ? labelled('  ', 'Baseline', count(page.known.length, 'known finding'), paint)
      : []),
    ...elsewhere.flatMap((place) => labelled('  ', 'Same', toldElsewhere(place), paint)),
    ...leadsOn(page, 'warnings').flatMap((lead) => findingLines(lead, page, paint, 'warning: ')),
    ...[...worstFirst(own), ...leadsOn(page, 'waived')].flatMap((lead) => findingLines(lead, page, paint)),
    '',
  ];
}

export function formatTerminal({ pages, notes = [] }: Report, colour: boolean): string {
  const paint: Paint = (style, text) => (colour ? `\x1b[${codes[style]}m${text}\x1b[0m` : text);
  const { waived, warnings, known, review, passed } = totals(pages);
  const ok = passed > 0 && passed === pages.length;
  const closing = [
    paint(ok ? 'green' : 'red', verdict(pages)),
    pages.some((page) => page.findings.length > 0) && passed > 0 && `${count(passed, 'page')} passed.`,
    warnings > 0 && `${count(warnings, 'warning')} below the impact that fails.`,
    waived > 0 && `${count(waived, 'finding')} waived.`,
    known > 0 && `${count(known, 'finding')} known to the baseline.`,
    review > 0 && `${count(review, 'result')} to review by hand.`,
  ];
  // Failures come last, since the end of a log is what stays on screen.
  const rank = ({ page, own }: Share) => Number(fails(page)) + Number(own.length > 0 || hasError(page));
  const shown = shareOutCauses(pages.filter((page) => !isClean(page) || page.speech?.steps.length)).sort(
    (a, b) => rank(a) - rank(b),
  );
  return [
    ...shown.flatMap((share) => pageLines(share, paint)),
    ...notes.flatMap((note) => labelled('', 'Note', note, paint)),
    closing.filter(Boolean).join(' '),
    '',
  ].join('\n');
}
