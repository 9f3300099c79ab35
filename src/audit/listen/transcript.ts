// The file that `--transcript` keeps: a heading for each page, and a line for each key.
import { structuredPatch } from 'diff';
import type { SpokenStep } from '../finding.js';
import type { PageReport } from '../report.js';
import { terminalText } from '../reporters/escape.js';

export const TRANSCRIPT_VERSION = 1;

export interface Transcript {
  /** Such as "Orca 43". */
  reader: string;
  /** Each page's lines, by its heading. */
  pages: Map<string, string[]>;
}

/** A development server's port differs from run to run. */
const withoutPorts = (text: string) => text.replace(/(localhost|127\.0\.0\.1|\[::1\]):\d+/g, 'localhost');

export const keyOf = ({ key, from }: SpokenStep) => (from === undefined ? key : `${key} from "${from}"`);

export const speechOf = ({ said }: SpokenStep) => said.join(' | ') || '(silence)';

const lineOf = (step: SpokenStep) => terminalText(withoutPorts(`${keyOf(step)}: ${speechOf(step)}`));

/** The pages that were heard to the end, each with its heading and its lines. */
export function transcribe(pages: PageReport[]): { page: PageReport; heading: string; lines: string[] }[] {
  const counts = new Map<string, number>();
  return pages.flatMap((page) => {
    if (page.mode !== 'default') return [];
    const name = terminalText(withoutPorts(page.id)).trim();
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    const heading = count > 1 ? `${name} (${count})` : name;
    return page.speech ? [{ page, heading, lines: page.speech.steps.map(lineOf) }] : [];
  });
}

export function formatTranscript({ reader, pages }: Transcript): string {
  const sections = [...pages.keys()]
    .sort()
    .map((heading) => [`# ${heading}`, ...(pages.get(heading) ?? [])].join('\n'));
  return `${[`Quoin transcript, version ${TRANSCRIPT_VERSION}\nSpoken by ${reader}`, ...sections].join('\n\n')}\n`;
}

export function parseTranscript(text: string): Transcript {
  const [first = '', second = '', ...rest] = text.split('\n').map((line) => line.trim());
  const version = /^Quoin transcript, version (\d+)$/.exec(first)?.[1];
  const reader = /^Spoken by (.+)/.exec(second)?.[1];
  if (Number(version) > TRANSCRIPT_VERSION)
    throw new Error(`It is of version ${version}, which needs a later Quoin.`);
  if (!version || !reader) throw new Error('It is not a transcript.');
  const pages = new Map<string, string[]>();
  let lines: string[] | undefined;
  for (const [index, line] of rest.entries()) {
    if (line.startsWith('# ')) pages.set(line.slice(2), (lines = []));
    else if (line && !lines) throw new Error(`Line ${index + 3} comes before any page's heading.`);
    else if (line) lines?.push(line);
  }
  return { reader, pages };
}

/** The lines of a unified diff, or none if the two are the same. */
export function differences(kept: string[], heard: string[]): string[] {
  const text = (lines: string[]) => lines.map((line) => `${line.trim()}\n`).join('');
  const { hunks } = structuredPatch('', '', text(kept), text(heard), '', '', { context: 1 });
  return hunks.flatMap(({ lines }, index) => (index > 0 ? [' …', ...lines] : lines));
}
