import { existsSync } from 'node:fs';
import { availableParallelism, constants } from 'node:os';
import { parseArgs } from 'node:util';
import { IMPACTS } from '../audit/finding.js';
import { MODES } from '../audit/modes.js';
import type { Mode, PageReport } from '../audit/report.js';
import { terminalText } from '../audit/reporters/escape.js';
import { runAudit } from '../audit/run-audit.js';
import { appFlags, appHelp, loadConfig, readApp } from './audit-config.js';
import { reportFlags, reportHelp, startReporting } from './reporting.js';
import { UsageError } from './subcommand.js';
import { listenFlags, readListening } from './transcript-file.js';

export const help = `Usage: quoin audit [target]... [options]

Runs axe (WCAG 2.2 AA) and a keyboard pass in Chromium. A target is a built Storybook's folder, a Storybook's URL,
a page's URL, an .html file or a sitemap. With none, it takes those of quoin.config.js.

  --modes [LIST]    Also audit in these: dark, forced-colors, rtl, narrow (320 px). With no list, in all.
${reportHelp}
  --fail-on IMPACT  The least impact that fails: ${IMPACTS.join(', ')}. The rest are warnings.
  --include TEXT    Only stories and pages whose id or title holds this; * is any text. May be repeated.
  --exclude TEXT    Leave those out. May be repeated.
  --shard I/N       The I-th of N equal parts, such as 2/4.
  --timeout TIME    The limit for one page, in milliseconds, or as 90s. Default: 60s.
  --workers N       How many pages to audit at once. Default: two more than the cores, at most 8.
  --isolate         Load a page for each story, for stories that share variables, such as one store.
  --explore         Press ordinary buttons and in-page links too, with navigation and all but GET requests blocked.
                    Default: only in stories and local files. --no-explore turns it off.
  --listen          Also press the keys through the Orca screen reader, and report what it says. Needs Linux.
  --transcript FILE Listen, and fail if what is said differs from this file. With --update-transcript, write it.

${appHelp}

Exit code: 0 clean, 1 findings, 2 something could not be audited.
`;

const flags = {
  ...reportFlags,
  ...appFlags,
  'fail-on': { type: 'string' },
  modes: { type: 'string', multiple: true },
  include: { type: 'string', multiple: true },
  exclude: { type: 'string', multiple: true },
  shard: { type: 'string' },
  timeout: { type: 'string' },
  workers: { type: 'string' },
  isolate: { type: 'boolean' },
  explore: { type: 'boolean' },
  'no-explore': { type: 'boolean' },
  ...listenFlags,
} as const;

const modeNames = new Map<string, Mode[]>([
  ...MODES.map((mode): [string, Mode[]] => [mode, [mode]]),
  ['forced-colours', ['forced-colors']],
  ['320', ['narrow']],
  ['320px', ['narrow']],
  ['all', MODES],
]);

const split = (lists: string[] = []) =>
  lists.flatMap((list) => list.split(',').map((item) => item.trim())).filter(Boolean);

/** `--modes` may stand alone, and what follows it is then a flag or a target. */
function spellOutModes(args: string[]): string[] {
  return args.map((arg, index) => {
    const next = args[index + 1];
    const isAlone = next === undefined || /^-|[./\\]/.test(next) || existsSync(next);
    return arg === '--modes' && isAlone && !modeNames.has(next ?? '') ? '--modes=all' : arg;
  });
}

function readModes(lists: string[] | undefined): Mode[] {
  const modes = split(lists).flatMap((name) => {
    const named = modeNames.get(name.toLowerCase());
    if (!named) throw new UsageError(`--modes takes ${MODES.slice(1).join(', ')} or all, not "${name}".`);
    return named;
  });
  return [...new Set<Mode>(['default', ...modes])];
}

function readShard(text: string) {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count)
    throw new UsageError(`--shard must be like 2/4, from 1/N to N/N, not "${text}".`);
  return { index, count };
}

function readTimeout(text: string): number {
  const [, amount, unit] = /^(\d+(?:\.\d+)?)(ms|s)?$/.exec(text) ?? [];
  const milliseconds = Math.ceil(Number(amount) * (unit === 's' ? 1000 : 1));
  if (!(milliseconds > 0 && milliseconds < 2 ** 31))
    throw new UsageError(`--timeout must be a time such as 30000 or 30s, not "${text}".`);
  return milliseconds;
}

function readWorkers(text: string | undefined): number {
  if (text === undefined) return Math.min(availableParallelism() + 2, 8);
  if (!/^[1-9]\d?$/.test(text)) throw new UsageError(`--workers must be from 1 to 99, not "${text}".`);
  return Number(text);
}

function readImpact(text: string) {
  const impact = IMPACTS.find((known) => known === text.toLowerCase());
  if (!impact) throw new UsageError(`--fail-on must be one of ${IMPACTS.join(', ')}, not "${text}".`);
  return impact;
}

function describe({ id, mode, error, findings, review = [] }: PageReport): string {
  const outcome = error === undefined ? (findings.length ? `${findings.length} found` : 'ok') : 'error';
  const name = terminalText(id) + (mode === 'default' ? '' : ` (${mode})`);
  return `${outcome.padEnd(9)}${name}${review.length > 0 ? `, ${review.length} to review` : ''}`;
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args: spellOutModes(args),
    options: flags,
    allowPositionals: true,
  });
  if (values.explore && values['no-explore'])
    throw new UsageError('Give --explore or --no-explore, not both.');
  const config = await loadConfig(values.config);
  const app = await readApp(positionals, values, config);
  // These flags win over each target's own options too.
  const forced = {
    ...(values['fail-on'] !== undefined && { failOn: readImpact(values['fail-on']) }),
    ...((values.explore ?? values['no-explore']) && { explore: !values['no-explore'] }),
  };
  const options = {
    ...config,
    ...app,
    ...forced,
    targets: app.targets.map((target) => ({ ...target, ...forced })),
    modes: readModes(values.modes ?? config.modes),
    selection: {
      include: values.include ? split(values.include) : (config.includePages ?? []),
      exclude: values.exclude ? split(values.exclude) : (config.excludePages ?? []),
      shard: values.shard === undefined ? undefined : readShard(values.shard),
    },
    timeout: readTimeout(values.timeout ?? String(config.timeout ?? '60s')),
    workers: readWorkers(values.workers ?? config.workers?.toString()),
    isolates: values.isolate ?? config.isolate ?? false,
  };
  const { include, exclude, shard } = options.selection;
  const listening = readListening(values, config, !shard && include.length + exclude.length === 0);
  const reporting = startReporting(values);

  // Playwright answers these by closing the browser, which the audit would take for a crash and start again.
  for (const signal of ['SIGTERM', 'SIGHUP'] as const)
    process.on(signal, () => process.exit(128 + constants.signals[signal]));

  let done = 0;
  const report = await runAudit({
    ...options,
    listens: listening.listens,
    wantsPictures: reporting.format === 'html',
    onPage(page, total) {
      reporting.applyBaseline(page);
      process.stderr.write(`[${String(++done).padStart(String(total).length)}/${total}] ${describe(page)}\n`);
    },
  });
  const seconds = performance.now() / 1000;
  if (done > 0)
    process.stderr.write(`Took ${seconds.toFixed(1)} s, ${(seconds / done).toFixed(2)} s each.\n`);
  listening.finish(report.pages);
  return reporting.finish(report);
}
