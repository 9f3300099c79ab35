import type { Finding, SpokenStep, TabStop } from './finding.js';

export const REPORT_VERSION = 1;

export type Mode = 'default' | 'dark' | 'forced-colors' | 'rtl' | 'narrow';

/** One page or story, in one mode. */
export interface PageReport {
  url: string;
  /** What a baseline knows it by, the same from run to run: a story's id, a file's relative path, or a URL. */
  id: string;
  title: string;
  mode: Mode;
  /** The source file, relative to the working directory, where that is known. */
  file?: string;
  /** The findings that fail the run. */
  findings: Finding[];
  /** Findings of rules that the story waives, each with its written reason. */
  waived: (Finding & { reason: string })[];
  /** Findings below the impact that fails. It is there only if there are any. */
  warnings?: Finding[];
  /** Findings that the baseline already has. */
  known: Finding[];
  /** What axe could not decide, for a person to check. It fails nothing, and only the audit gives it. */
  review?: Finding[];
  /** What was left unchecked. */
  notes: string[];
  /** Why the page could not be audited. It is then never a pass. */
  error?: string;
  durationMs: number;
  /** Only with `--listen`. `changes` are the lines of a diff from the kept transcript. */
  speech?: { reader: string; steps: SpokenStep[]; changes?: string[] };
  /** Only for the HTML report: the whole page before any key was pressed, and where Tab stopped on it. */
  picture?: { jpegBase64: string; width: number; height: number; tabStops: TabStop[] };
}

/** A page's report before anything has been found. */
export function blankReport(page: Pick<PageReport, 'url' | 'id' | 'title' | 'mode' | 'file'>): PageReport {
  return { ...page, findings: [], waived: [], known: [], notes: [], durationMs: 0 };
}

export function addNote({ notes }: PageReport, text: string): void {
  if (!notes.includes(text)) notes.push(text);
}

/** The id of an address, in a named state or none. A local server's port may change from run to run. */
export const idOf = (address: string, state?: string): string =>
  address.replace(/^(https?:\/\/(?:localhost|127\.0\.0\.1|\[::1\])):\d+/, '$1') +
  (state ? ` (${state})` : '');

export interface Report {
  version: typeof REPORT_VERSION;
  pages: PageReport[];
  /** What was left out of the run as a whole. */
  notes?: string[];
}
