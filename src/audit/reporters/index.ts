import { REPORT_VERSION, type PageReport, type Report } from '../report.js';
import { VERSION } from '../version.js';
import { formatHtml } from './html.js';
import { formatJson } from './json.js';
import { formatJunit } from './junit.js';
import { formatSarif } from './sarif.js';
import { formatTerminal } from './terminal.js';

export const formats = ['terminal', 'json', 'junit', 'sarif', 'html'] as const;

export type Format = (typeof formats)[number];

/** A report, or the pages for one, as text that ends in a newline. Only `terminal` heeds `colour`. */
export function formatReport(
  given: Report | PageReport | PageReport[],
  format: Format = 'terminal',
  { colour = false, toolVersion = VERSION }: { colour?: boolean; toolVersion?: string } = {},
): string {
  const report: Report = 'pages' in given ? given : { version: REPORT_VERSION, pages: [given].flat() };
  switch (format) {
    case 'terminal':
      return formatTerminal(report, colour);
    case 'json':
      return formatJson(report);
    case 'junit':
      return formatJunit(report);
    case 'sarif':
      return formatSarif(report, toolVersion);
    case 'html':
      return formatHtml(report, toolVersion);
    default:
      throw new Error(`The format must be one of ${formats.join(', ')}.`);
  }
}
