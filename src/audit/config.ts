import { MODES } from './modes.js';
import { optionChecks, type AuditOptions } from './options.js';
import type { Mode } from './report.js';
import { boolean, listOf, mapOf, objectOf, oneOf, satisfying, text, whole, type Check } from './schema.js';
import type { Setup } from './setup.js';
import { checkSteps, type Steps } from './steps.js';

/** A target with options of its own. Its `exclude` and `waive` are added to the file's. */
export interface Target extends AuditOptions {
  /** Anything that the command takes as a target, or a path from `baseURL`. */
  url: string;
  /** What reports and baselines call this state of the page. Two states of one page need one. */
  name?: string;
  steps?: Steps;
  /** A selector to wait for, after any steps. */
  waitFor?: string;
  /** Whether to audit the pages that it leads to as well. Default: the file's `crawl`, if it has no steps. */
  crawl?: boolean;
  /** Whether to leave out the cookies and storage of the login, as for the login page itself. Default: false. */
  signedOut?: boolean;
}

/** The default export of `quoin.config.js`. Paths of files are from the config's folder, and flags win over it. */
export interface AuditConfig extends AuditOptions {
  /** What a target that starts with `/` is relative to. */
  baseURL?: string;
  targets?: (string | Target)[];
  /** A selector to wait for on every page that is not a story. */
  waitFor?: string;
  /** Headers for requests to the audited origins, and to no other. */
  headers?: Record<string, string>;
  /** A file from Playwright's `context.storageState()`. */
  storageState?: string;
  /** Logs in: a function, or a file whose default export is one. */
  setup?: Setup | string;
  /** Whether to follow links within each page's origin. Default: false. */
  crawl?: boolean;
  /** The most pages to take from one sitemap or crawl. Default: 200. */
  maxPages?: number;
  /** The most links that a crawl follows in a row. Default: 5. */
  maxDepth?: number;
  /** The modes to audit in, besides the default one. */
  modes?: Mode[];
  /** As `--include`: only pages and stories whose id or title holds one of these. */
  includePages?: string[];
  /** As `--exclude`. */
  excludePages?: string[];
  /** The limit for one page, in milliseconds. Default: 60000. */
  timeout?: number;
  /** How many pages to audit at once. Default: two more than the cores, at most 8. */
  workers?: number;
  /** Whether each story gets a page load of its own. Default: false. */
  isolate?: boolean;
  /** Whether to press the keys through the Orca screen reader too. Default: false. */
  listen?: boolean;
  /** A file of what Orca says, to compare with. It turns `listen` on. */
  transcript?: string;
}

export const isAddress = (value: unknown): value is string =>
  typeof value === 'string' && /^https?:\/\//i.test(value) && URL.canParse(value);

const targetChecks: Record<keyof Target, Check> = {
  url: text,
  name: text,
  steps: checkSteps,
  waitFor: text,
  crawl: boolean,
  signedOut: boolean,
  ...optionChecks,
};

const configChecks: Record<keyof AuditConfig, Check> = {
  baseURL: satisfying('an address that begins with http:// or https://', isAddress),
  targets: listOf((target, path) =>
    (typeof target === 'string' ? text : objectOf(targetChecks, ['url']))(target, path),
  ),
  waitFor: text,
  headers: mapOf(text),
  storageState: text,
  setup: satisfying('a function, or the path of a file', (value) => /function|string/.test(typeof value)),
  crawl: boolean,
  maxPages: whole,
  maxDepth: whole,
  modes: listOf(oneOf(MODES)),
  includePages: listOf(text),
  excludePages: listOf(text),
  timeout: whole,
  workers: whole,
  isolate: boolean,
  listen: boolean,
  transcript: text,
  ...optionChecks,
};

export function checkConfig(config: unknown): asserts config is AuditConfig {
  objectOf(configChecks)(config, '');
  const seen = new Set<string>();
  for (const [index, target] of ((config as AuditConfig).targets ?? []).entries()) {
    if (typeof target === 'string' || !target.steps) continue;
    const key = JSON.stringify([target.url, target.name]);
    if (seen.has(key))
      throw new Error(`targets[${index}] is another state of a page, so it needs a name of its own.`);
    seen.add(key);
  }
}
