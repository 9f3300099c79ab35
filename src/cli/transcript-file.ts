import { existsSync } from 'node:fs';
import {
  differences,
  formatTranscript,
  parseTranscript,
  transcribe,
  type Transcript,
} from '../audit/listen/transcript.js';
import type { PageReport } from '../audit/report.js';
import { causeOf, openOutput, readText } from './files.js';
import { UsageError } from './subcommand.js';

const CONFLICT = /^([<=>|])\1{6}.*/;

export const listenFlags = {
  listen: { type: 'boolean' },
  transcript: { type: 'string' },
  'update-transcript': { type: 'boolean' },
} as const;

function read(path: string, updates: boolean): Transcript | undefined {
  try {
    const text = existsSync(path) ? readText(path).text : '';
    const conflict = text.split('\n').findIndex((line) => CONFLICT.test(line));
    if (conflict >= 0 && !updates)
      throw new Error(
        `Line ${conflict + 1} has the marks of a merge conflict. Mend it, or add --update-transcript.`,
      );
    if (text.trim()) return parseTranscript(text.replace(new RegExp(CONFLICT, 'gm'), ''));
    if (updates) return undefined;
    throw new Error('There is none yet. To write it, add --update-transcript.');
  } catch (error) {
    throw new Error(`Cannot use the transcript ${path}. ${causeOf(error)}`, { cause: error });
  }
}

function compare(pages: PageReport[], kept: Transcript, path: string) {
  for (const { page, heading, lines } of transcribe(pages)) {
    const before = kept.pages.get(heading);
    const changes = differences(before ?? [], lines);
    if (!page.speech || changes.length === 0) continue;
    page.speech.changes = changes;
    const problem = before ? `What is spoken differs from ${path}.` : `It is not in ${path}.`;
    const { reader } = page.speech;
    const cause = reader === kept.reader ? '' : ` That was spoken by ${kept.reader}, and this by ${reader}.`;
    page.findings.push({
      source: 'keyboard',
      rule: 'speech-changed',
      wcag: [],
      impact: 'serious',
      selector: 'html',
      message: `${problem}${cause} If the change is meant, run again with --update-transcript.`,
      keys: [],
    });
  }
}

interface Use {
  updates: boolean;
  /** Whether the run has every page, so that any other in the file has gone. */
  isWhole: boolean;
}

/** Gives a way to compare a run's pages with the file, or to write them to it. It fails now, and not after a long run. */
function openTranscript(path: string, { updates, isWhole }: Use): (pages: PageReport[]) => void {
  const kept = read(path, updates);
  if (kept && !updates) return (pages) => compare(pages, kept, path);
  const write = openOutput(path);
  return (pages) => {
    const reader = pages.find(({ speech }) => speech)?.speech?.reader;
    if (!reader) return;
    const keepsOthers = !isWhole || pages.some(({ error }) => error !== undefined);
    const heard = transcribe(pages).map(({ heading, lines }) => [heading, lines] as const);
    write(formatTranscript({ reader, pages: new Map([...((keepsOthers && kept?.pages) || []), ...heard]) }));
  };
}

/** Reads the flags for listening, over the config's. `finish` is for the pages of the report. */
export function readListening(
  flags: { listen?: boolean; transcript?: string; 'update-transcript'?: boolean },
  config: { listen?: boolean; transcript?: string },
  isWhole: boolean,
): { listens: boolean; finish(pages: PageReport[]): void } {
  const { transcript = config.transcript, 'update-transcript': updates = false } = flags;
  if (transcript !== undefined)
    return { listens: true, finish: openTranscript(transcript, { updates, isWhole }) };
  if (updates) throw new UsageError('--update-transcript needs --transcript FILE.');
  return { listens: flags.listen ?? config.listen ?? false, finish: () => {} };
}
