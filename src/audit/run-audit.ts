import type { Browser } from 'playwright-core';
import { isAddress, type Target } from './config.js';
import { findSubjects } from './find-subjects.js';
import { Listening, SLOWDOWN } from './listen/listening.js';
import type { Login, StorageState } from './login.js';
import { openContext } from './modes.js';
import type { AuditOptions } from './options.js';
import { REPORT_VERSION, type Mode, type PageReport, type Report } from './report.js';
import { select, type Selection } from './select.js';
import { runSetup, type Setup } from './setup.js';
import { serveFolder, type StaticServer } from './static-server.js';
import { storybookOf, takeCredentials, type Subject } from './targets.js';
import { loadTools } from './tools.js';
import { Worker } from './worker.js';

interface RunOptions extends AuditOptions {
  selection: Selection;
  targets: readonly Target[];
  baseURL?: string;
  login: Login;
  /** The script that logs in, and the address that its own are relative to. */
  setup?: { run: Setup; baseURL: string | undefined };
  /** For pages whose target has none of its own. */
  waitFor?: string;
  maxPages: number;
  maxDepth: number;
  modes: readonly Mode[];
  /** For one page in one mode, in milliseconds. */
  timeout: number;
  workers: number;
  /** Whether each story gets a page load of its own. */
  isolates: boolean;
  /** Whether each page is also heard through Orca. */
  listens: boolean;
  wantsPictures: boolean;
  /** May change the page's report, as a baseline does. */
  onPage(page: PageReport, total: number): void;
}

/** Neighbouring stories from one file of one Storybook go together, and anything else alone. */
function groupByFile(subjects: Subject[]): Subject[][] {
  const homeOf = (subject: Subject) =>
    subject.isStory && subject.file && `${subject.file} ${storybookOf(subject)}`;
  const groups: [Subject, ...Subject[]][] = [];
  for (const subject of subjects) {
    const last = groups.at(-1);
    if (last && homeOf(subject) && homeOf(subject) === homeOf(last[0])) last.push(subject);
    else groups.push([subject]);
  }
  return groups;
}

interface Job {
  subject: Subject;
  mode: Mode;
  page?: PageReport;
}

/** A last story is quicker left to the worker that has its file loaded. */
const longestOf = (groups: Job[][]) =>
  groups.filter(({ length }) => length > 1).sort((a, b) => b.length - a.length)[0];

/** Audits every target. A fault in one page goes in its report; this throws only if no audit is possible. */
export async function runAudit(options: RunOptions): Promise<Report> {
  const { chromium, launch: start, axeSource } = loadTools();
  const listening = options.listens ? await Listening.start(chromium) : undefined;
  const { login, setup, timeout } = options;
  const { secrets } = login;
  const servers = new Map<string, StaticServer>();
  let browser: Promise<Browser> | undefined;

  async function serve(folder: string) {
    const server = servers.get(folder) ?? (await serveFolder(folder));
    servers.set(folder, server);
    return server.origin;
  }

  async function launch() {
    const started = await start(listening);
    await login.addHeadersIn(started);
    return started;
  }

  function getBrowser(): Promise<Browser> {
    // A page can bring the whole browser down, and the rest must still be audited.
    browser = browser?.then((running) => (running.isConnected() ? running : launch())) ?? launch();
    return browser;
  }

  async function newContext(
    { credentials: httpCredentials, target }: Pick<Subject, 'credentials' | 'target'>,
    mode: Mode,
    baseURL = isAddress(target?.url) ? new URL(target.url).origin : undefined,
    given?: Browser,
  ) {
    const running = given ?? (await getBrowser());
    const open = (storageState?: StorageState) =>
      openContext(running, mode, { httpCredentials, storageState, baseURL });
    return target?.signedOut ? open() : login.enter(open);
  }

  // With a window for each page, what is said does not depend on the page before.
  const hearer = new Worker({
    ...options,
    axeSource,
    secrets,
    timeout: Math.min(timeout * SLOWDOWN, 2 ** 31 - 1),
    isolates: true,
    wantsPictures: false,
    newContext: async (subject, mode) =>
      newContext(subject, mode, undefined, await listening?.getBrowser((heard) => login.addHeadersIn(heard))),
  });

  try {
    for (const { url } of options.targets) if (isAddress(url)) login.admit(url);
    if (setup) {
      const base = setup.baseURL === undefined ? undefined : new URL(setup.baseURL);
      if (base) login.admit(base.href);
      const context = await newContext({ credentials: base && takeCredentials(base) }, 'default', base?.href);
      await runSetup(setup.run, context, login, timeout);
    }
    const notes: string[] = [];
    const note = (text: string) => void notes.push(secrets.hide(text));
    const subjects = await findSubjects(options.targets, { ...options, serve, note, newContext });
    const chosen = select(subjects, options.selection);
    const groups = options.modes.flatMap((mode, index) =>
      groupByFile(chosen.filter(({ error }) => !error || index === 0)).map((group) =>
        group.map((subject): Job => ({ subject, mode })),
      ),
    );
    const jobs = groups.flat();

    const unclaimed = groups.values();
    const work = async () => {
      const worker = new Worker({ ...options, axeSource, secrets, newContext });
      // Once every group has a worker, the longest is shared, so that no core is idle at the end.
      for (let group; (group = unclaimed.next().value ?? longestOf(groups));) {
        for (let job; (job = group.shift());) {
          const { subject, mode } = job;
          const page = await worker.audit(subject, mode);
          await listening?.hear(page, secrets, () => hearer.audit(subject, mode));
          job.page = secrets.hideIn(page);
          options.onPage(job.page, jobs.length);
        }
      }
    };
    await Promise.all(Array.from({ length: Math.min(options.workers, groups.length) }, work));
    return { version: REPORT_VERSION, pages: jobs.flatMap(({ page }) => page ?? []), notes };
  } catch (error) {
    throw new Error(secrets.hide((error as Error).message), { cause: error });
  } finally {
    await browser?.then((running) => running.close()).catch(() => {});
    await listening?.stop();
    for (const server of servers.values()) server.close();
  }
}
