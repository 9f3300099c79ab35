import { extname } from 'node:path';
import { readBaseline, type Baseline } from '../audit/baseline.js';
import type { Report } from '../audit/report.js';
import { formatReport, formats, type Format } from '../audit/reporters/index.js';
import { causeOf, openOutput, readText } from './files.js';
import { COULD_NOT_RUN, UsageError } from './subcommand.js';

export const reportFlags = {
  format: { type: 'string' },
  output: { type: 'string', short: 'o' },
  baseline: { type: 'string' },
} as const;

export const reportHelp = `  --format NAME     ${formats.join(', ')}. Default: by --output's extension, or terminal.
  --output FILE     Write the report there, and a summary on stdout.
  --baseline FILE   A JSON report. Only findings that it lacks fail the run.`;

interface Reporting {
  format: Format;
  applyBaseline: Baseline;
  /** Writes the report, and gives the exit code. */
  finish(report: Report): number;
}

const byExtension: Record<string, Format> = {
  '.json': 'json',
  '.xml': 'junit',
  '.sarif': 'sarif',
  '.html': 'html',
  '.htm': 'html',
};

function loadBaseline(path: string): Baseline {
  try {
    return readBaseline(readText(path).text);
  } catch (error) {
    throw new Error(`Cannot use the baseline ${path}. ${causeOf(error)}`, { cause: error });
  }
}

export function startReporting(flags: { format?: string; output?: string; baseline?: string }): Reporting {
  const name = flags.format ?? byExtension[extname(flags.output ?? '').toLowerCase()] ?? 'terminal';
  const format = formats.find((known) => known === name);
  if (!format) throw new UsageError(`--format must be one of ${formats.join(', ')}, not "${name}".`);
  const applyBaseline = flags.baseline === undefined ? () => {} : loadBaseline(flags.baseline);
  const write = openOutput(flags.output);
  const isToFile = flags.output !== undefined && flags.output !== '-';
  const colour = Boolean(process.stdout.isTTY && process.stdout.hasColors());
  return {
    format,
    applyBaseline,
    finish(report) {
      write(formatReport(report, format, { colour: colour && !isToFile }));
      if (isToFile) process.stdout.write(formatReport(report, 'terminal', { colour }));
      if (report.pages.some(({ error }) => error !== undefined)) return COULD_NOT_RUN;
      return report.pages.some(({ findings }) => findings.length > 0) ? 1 : 0;
    },
  };
}
