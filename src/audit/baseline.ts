import type { Finding } from './finding.js';
import { REPORT_VERSION, type PageReport } from './report.js';
import { hideParameters } from './secrets.js';

/** Moves the findings that the baseline has from a page's `findings` to its `known`. */
export type Baseline = (page: PageReport) => void;

const HOW = 'Make one with --format json --output FILE.';

// Messages are left out, since they change with axe's version and with a measured ratio. So are lines, which move.
const keyOf = (page: string, mode: string, { rule, selector, excerpt }: Finding) =>
  // macOS may spell an accent in a file's name as two characters, where other systems have one.
  JSON.stringify([page, mode, rule, selector, excerpt]).normalize();

function readPages(text: string): Partial<PageReport>[] {
  if (!text.trim()) throw new Error(`It is empty. ${HOW}`);
  let report: { version?: unknown; pages?: unknown } | null;
  try {
    report = JSON.parse(text.replace(/^\ufeff/, '')) as typeof report;
  } catch (error) {
    throw new Error(`It is not JSON (${(error as Error).message}). ${HOW}`, { cause: error });
  }
  if (Number(report?.version) > REPORT_VERSION)
    throw new Error(
      `It has version ${String(report?.version)}, from a newer Quoin. Upgrade, or make it again.`,
    );
  const isList = (list: unknown, holds: (item: Record<string, unknown>) => boolean) =>
    Array.isArray(list) && list.every((item) => holds(Object(item) as Record<string, unknown>));
  const isFinding = ({ rule }: Record<string, unknown>) => typeof rule === 'string';
  if (
    !isList(
      report?.pages,
      ({ findings, known = [] }) => isList(findings, isFinding) && isList(known, isFinding),
    )
  )
    throw new Error(`It is not a Quoin report. ${HOW}`);
  return report?.pages as Partial<PageReport>[];
}

/** Reads a JSON report. Each of its findings excuses one, so a second fault of the same kind is new. */
export function readBaseline(text: string): Baseline {
  const counts = new Map<string, number>();
  for (const { id, url = '', mode = 'default', findings = [], known = [] } of readPages(text)) {
    for (const finding of [...findings, ...known]) {
      const key = keyOf(hideParameters(id ?? url), mode, finding);
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
  }
  return (page) => {
    page.known = page.findings.filter((finding) =>
      [page.id, page.url].some((name) => {
        const key = keyOf(name, page.mode, finding);
        const count = counts.get(key) ?? 0;
        return count > 0 && counts.set(key, count - 1);
      }),
    );
    const known = new Set(page.known);
    page.findings = page.findings.filter((finding) => !known.has(finding));
  };
}
