import { statSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import type { Finding as Reported } from '../audit/finding.js';
import { blankReport, REPORT_VERSION, type PageReport } from '../audit/report.js';
import type { BlockRegistry } from '../blocks/block-registry.js';
import { findProblems } from '../blocks/grammar/problems.js';
import { createChecker, finish, type Checker } from '../checks/checker.js';
import { defaultRules } from '../checks/default-rules.js';
import { shorten } from '../checks/elements.js';
import { checkRules } from '../checks/rule-shape.js';
import type { Finding, Rule } from '../checks/rule.js';
import { loadCoreRegistry } from './core-registry.js';
import {
  about,
  causeOf,
  checkEncoding,
  decodePost,
  EMPTY_WARNING,
  encodingFlag,
  encodingHelp,
  parseTheme,
  readBytes,
  readText,
  refuseOverwrite,
} from './files.js';
import { findPosts } from './find-posts.js';
import { reportFlags, reportHelp, startReporting } from './reporting.js';
import { UsageError } from './subcommand.js';

export const help = `Usage: quoin check <post>... [options]

Runs the editor's accessibility checks on block markup. A post is a file, a folder of .html files, or a glob.

  --theme FILE      A theme.json, for the colours and sizes that contrast is judged by.
                    Default: black text on a white page.
  --rules FILE      A module whose default export is an array of more rules, or a function from the
                    default rules to those to use.
${encodingHelp}
${reportHelp}

What a file does not show, such as a reusable block's content, is listed in notes as not checked.

Exit code: 0 no findings, 1 findings, 2 a file could not be read or a rule failed.
`;

const flags = {
  ...reportFlags,
  ...encodingFlag,
  theme: { type: 'string' },
  rules: { type: 'string' },
} as const;

async function loadRules(path: string): Promise<readonly Rule[]> {
  statSync(path);
  const { default: given } = (await import(pathToFileURL(resolve(path)).href)) as { default?: unknown };
  if (typeof given !== 'function' && !Array.isArray(given))
    throw new Error('Its default export must be an array of rules, or a function that gives one.');
  const rules: unknown = Array.isArray(given)
    ? [...new Set([...defaultRules, ...given])]
    : await given(defaultRules);
  checkRules(rules);
  return rules;
}

function selectorOf({ element }: Finding): string {
  if (!element) return '';
  const name = ['id', 'src', 'href'].find((one) => element.attribs[one]);
  const value = element.attribs[name ?? ''] ?? '';
  if (!name) return element.name;
  // A picture in a data: URL would fill the report.
  const isCut = value.length > 200;
  return `${element.name}[${name}${isCut ? '^' : ''}=${JSON.stringify(isCut ? shorten(value).slice(0, -1) : value)}]`;
}

function toReported(file: string, finding: Finding): Reported {
  const { rule, wcag, impact, title, message, excerpt, block, position } = finding;
  return {
    source: 'content',
    rule,
    wcag: [...wcag],
    impact,
    selector: selectorOf(finding),
    message: `${title.replace(/\.$/, '')}. ${message}`.trim(),
    keys: [],
    file,
    ...(position ?? { line: 1, column: 1 }),
    block: block.name,
    excerpt,
  };
}

function checkFile(path: string, registry: BlockRegistry, check: Checker, encoding?: string): PageReport {
  const start = performance.now();
  const file = relative('.', path).replaceAll(sep, '/');
  const page = blankReport({ url: pathToFileURL(path).href, id: file, title: file, mode: 'default', file });
  try {
    const { text, warning } = decodePost(readBytes(path), encoding);
    if (warning) page.notes.push(warning);
    if (!text.trim()) page.notes.push(EMPTY_WARNING);
    for (const { line, column, message } of findProblems(text))
      page.notes.push(`${file}:${line}:${column}: ${message}`);
    const { findings, unchecked, failures } = finish(check(registry.parse(text)));
    for (const one of unchecked) {
      const { line, column, message, excerpt } = toReported(file, one);
      page.notes.push(`${file}:${line}:${column}: ${message}${excerpt ? ` (${excerpt})` : ''}`);
    }
    page.findings = findings.map((finding) => toReported(file, finding));
    if (failures.length > 0)
      page.error = failures.map(({ rule, message }) => `The rule "${rule}" failed: ${message}`).join('\n');
  } catch (error) {
    page.error = causeOf(error);
  }
  return { ...page, durationMs: Math.round(performance.now() - start) };
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: flags, allowPositionals: true });
  const { theme: themePath, rules: rulesPath, output, encoding } = values;
  if (positionals.length === 0) throw new UsageError('Give the posts to check: files, folders or globs.');
  checkEncoding(encoding);
  const paths = findPosts(positionals);
  refuseOverwrite(output, [...paths, themePath, rulesPath]);
  const theme =
    themePath === undefined ? undefined : await about(themePath, () => parseTheme(readText(themePath).text));
  const rules = rulesPath === undefined ? undefined : await about(rulesPath, () => loadRules(rulesPath));
  const reporting = startReporting(values);

  const registry = await loadCoreRegistry();

  const check = createChecker({ rules, theme, registry });
  const pages = paths.map((path) => checkFile(path, registry, check, encoding));
  for (const page of pages) reporting.applyBaseline(page);
  return reporting.finish({ version: REPORT_VERSION, pages });
}
