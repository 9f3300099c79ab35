import { createHash } from 'node:crypto';
import type { Finding } from '../finding.js';
import type { PageReport, Report } from '../report.js';
import { markupText as text } from './escape.js';
import { leadsOn, shareOutCauses, type Lead, type Share } from './groups.js';
import { style } from './html-style.js';
import { tabOrder } from './html-tab-order.js';
import { speechSection } from './speech.js';
import {
  count,
  criteria,
  fails,
  findingBlock,
  findingPlace,
  hasError,
  isClean,
  keyRuns,
  pageName,
  pagePlace,
  reviewLines,
  toldElsewhere,
  totals,
  verdict,
  worstFirst,
} from './wording.js';

/** Past this many, the list of failing pages and their pictures start closed. */
const FEW_PAGES = 12;

const lines = (...parts: (string | false | undefined)[]) => parts.filter(Boolean).join('\n');

const name = (page: PageReport) => `<bdi>${text(pageName(page))}</bdi>`;

const badge = ({ impact }: Finding) => `<span class="impact ${text(impact)}">${text(impact)}</span>`;

function place(page: PageReport): string {
  if (pagePlace(page) === pageName(page) && page.file !== undefined) return '';
  const shown = text(pagePlace(page));
  const isLink = page.file === undefined && /^https?:\/\//i.test(page.url);
  return `<p class="quiet"><code>${isLink ? `<a href="${shown}">${shown}</a>` : shown}</code></p>`;
}

function otherList(finding: Lead, page: PageReport): string {
  const items = finding.others.map(
    (other) =>
      `<li>${other.page === page ? '' : `${name(other.page)}: `}<code>${text(other.finding.selector)}</code></li>`,
  );
  return `<details><summary>${items.length} more like it</summary><ul class="notes">${items.join('')}</ul></details>`;
}

function findingItem(finding: Lead, page: PageReport): string {
  const keys = keyRuns(finding.keys).map((run) => `<kbd>${text(run)}</kbd>`);
  return lines(
    `<li><p class="heading">${badge(finding)} <strong>${text(finding.rule)}</strong> <span class="quiet">${text(criteria(finding))}</span></p><dl>`,
    finding.file && `<dt>At</dt><dd><code>${text(findingPlace(finding))}</code></dd>`,
    finding.block && `<dt>Block</dt><dd><bdi>${text(findingBlock(finding))}</bdi></dd>`,
    finding.selector && `<dt>Element</dt><dd><code>${text(finding.selector)}</code></dd>`,
    `<dt>Problem</dt><dd class="text">${text(finding.message)}</dd>`,
    finding.from && `<dt>From</dt><dd><code>${text(finding.from)}</code></dd>`,
    keys.length > 0 && `<dt>Keys</dt><dd>${keys.join(', ')}</dd>`,
    finding.others.length > 0 && `<dt>Also</dt><dd>${otherList(finding, page)}</dd>`,
    finding.reason && `<dt>Reason</dt><dd class="text">${text(finding.reason)}</dd>`,
    '</dl></li>',
  );
}

function findingList(findings: Lead[], page: PageReport, heading = ''): string {
  if (findings.length === 0) return '';
  return `${heading && `<h4>${heading}</h4>`}<ul class="findings">${worstFirst(findings)
    .map((lead) => findingItem(lead, page))
    .join('\n')}</ul>`;
}

function textList(items: string[], heading: string): string {
  if (items.length === 0) return '';
  return `<h4>${heading}</h4><ul class="notes">${items.map((item) => `<li>${text(item)}</li>`).join('')}</ul>`;
}

function pageBody({ page, own, elsewhere }: Share, showPicture: boolean): string {
  return lines(
    place(page),
    page.error !== undefined &&
      `<div class="error"><strong>Could not audit</strong><pre>${text(page.error)}</pre></div>`,
    findingList(own, page),
    textList(elsewhere.map(toldElsewhere), 'The same as on other pages'),
    findingList(leadsOn(page, 'warnings'), page, 'Warnings, below the impact that fails'),
    findingList(leadsOn(page, 'waived'), page, 'Waived'),
    findingList(leadsOn(page, 'known'), page, 'Known to the baseline'),
    textList(reviewLines(page), 'To review by hand'),
    textList(page.notes, 'Notes'),
    speechSection(page),
    page.picture && tabOrder(page.picture, pageName(page), showPicture),
  );
}

function summary(pages: PageReport[]): string {
  const { causes, errors, passed, warnings, waived, known, review } = totals(pages);
  const figures = {
    Findings: causes,
    'Could not audit': errors,
    'Pages passed': passed,
    ...(warnings > 0 && { Warnings: warnings }),
    Waived: waived,
    'In the baseline': known,
    ...(review > 0 && { 'To review': review }),
  };
  return lines(
    `<p class="verdict ${passed > 0 && passed === pages.length ? 'good' : 'bad'}">${verdict(pages)}</p>`,
    '<dl class="totals">',
    ...Object.entries(figures).map(([label, figure]) => `<div><dt>${label}</dt><dd>${figure}</dd></div>`),
    '</dl>',
  );
}

function failingPages(pages: PageReport[]): string {
  if (pages.length === 0) return '';
  const few = pages.length <= FEW_PAGES;
  const links = pages.map(
    (page, index) =>
      `<li><a href="#page-${index + 1}">${name(page)}</a> <span class="quiet">${hasError(page) ? 'could not audit' : count(leadsOn(page, 'findings').length, 'finding')}</span></li>`,
  );
  return lines(
    '<h2>Pages with problems</h2>',
    pages.length > 1 &&
      `<nav aria-label="Pages with problems"><details class="card"${few ? ' open' : ''}><summary>Go to one of ${pages.length} pages</summary><ul class="rows">${links.join('\n')}</ul></details></nav>`,
    ...shareOutCauses(pages).map(
      (share, index) =>
        `<article class="card" id="page-${index + 1}"><h3>${name(share.page)}</h3>${pageBody(share, few)}</article>`,
    ),
  );
}

function remarkedPages(pages: PageReport[]): string {
  if (pages.length === 0) return '';
  return lines(
    '<h2>Passed, with exceptions</h2>',
    ...shareOutCauses(pages).map(
      (share) => `<article class="card"><h3>${name(share.page)}</h3>${pageBody(share, false)}</article>`,
    ),
  );
}

function cleanPages(pages: PageReport[]): string {
  if (pages.length === 0) return '';
  return lines(
    '<h2>Clean pages</h2>',
    `<details class="card"${pages.length <= FEW_PAGES ? ' open' : ''}><summary>${count(pages.length, 'page')} with nothing to report</summary>`,
    ...shareOutCauses(pages).map(
      (share) =>
        `<details class="page"${pages.length === 1 ? ' open' : ''}><summary>${name(share.page)}</summary>${pageBody(share, true)}</details>`,
    ),
    '</details>',
  );
}

export function formatHtml({ pages, notes = [] }: Report, toolVersion: string): string {
  const styleHash = createHash('sha256').update(style).digest('base64');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'sha256-${styleHash}'; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<title>Accessibility report: ${verdict(pages)}</title>
<style>${style}</style>
</head>
<body>
<main>
<h1>Accessibility report</h1>
${lines(
  summary(pages),
  ...notes.map((note) => `<p class="quiet">${text(note)}</p>`),
  failingPages([...pages.filter(hasError), ...pages.filter((page) => fails(page) && !hasError(page))]),
  remarkedPages(pages.filter((page) => !fails(page) && !isClean(page))),
  cleanPages(pages.filter(isClean)),
)}
</main>
<footer><p>Made by Quoin ${text(toolVersion)}. A page counts once for each mode. Automatic checks find only some faults: a pass does not show that a page is accessible.</p></footer>
</body>
</html>
`;
}
