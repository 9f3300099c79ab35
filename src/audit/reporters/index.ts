import type { Report } from '../report.js';
import { formatHtml } from './html.js';
import { formatJson } from './json.js';
import { formatJunit } from './junit.js';
import { formatSarif } from './sarif.js';
import { formatTerminal } from './terminal.js';

export const formats = ['terminal', 'json', 'junit', 'sarif', 'html'] as const;

export type Format = (typeof formats)[number];

/** The whole report as text, ending in a newline. Only `terminal` heeds `colour`. */
export function formatReport(
  report: Report,
  format: Format,
  options: { colour: boolean; toolVersion: string },
): string {
  switch (format) {
    case 'terminal':
      return formatTerminal(report, options.colour);
    case 'json':
      return formatJson(report);
    case 'junit':
      return formatJunit(report);
    case 'sarif':
      return formatSarif(report, options.toolVersion);
    case 'html':
      return formatHtml(report, options.toolVersion);
  }
}
