import { isList, isSigned, isSignMeant, ITEM } from './markdown-marks.js';

/** Longer text is pasted plain, since Markdown's emphasis can take quadratic time to read. */
const MAX_LENGTH = 200_000;

/** A script, a patch, or an e-mail that quotes another. */
const OTHER_KIND =
  /^(?:#!\/|\/\*|@@ -\d|diff --git |>>|> >|-+ ?(?:Original|Forwarded) message)|(?:wrote|writes|schrieb.{0,80}|écrit ?|escribió):\s{0,4}\n>/im;

/** A line of a program, of its settings, or for a shell. */
const CODE =
  /[;{}\\]$|^\s*(?:\/[/*]|['(].*,$|\$ |[\w.$-]+ ?[+:]?= ?\S|[a-z_][\w.-]*:(?: \S+)?$|[a-z_][\w.]*\(|(?:def|class|if|for|while) .*:$|(?:import|from|export|return|sudo|cd|echo|npm|pip|git|apt|FROM|RUN) [^,]*[^.,]$|(?:fi|done)$)/;

/** Marks that nothing but Markdown has. */
const FIRM_SIGNS = [/^\|? ?:?-{3,}:? ?\|/m, /(?<![\w\])])\[[^[\]\n]{0,300}\]\((?:https?:|mailto:|[/#])/];

const hasReference = (text: string) =>
  /(?<!\w)\[[^[\]\n]{1,300}\]\[/.test(text) && /^\[[^[\]^\n]+\]: https?:/m.test(text);

const FORMAT = /(?:^|[\s(])(\*\*|~~|`)[^\s*~`/][^\n*~`]{0,300}(?<!\s)\1(?![\w/*])/;

/** The lines that are not between fences, and whether there were any that are. */
function readLines(text: string): { lines: string[]; hasFence: boolean } {
  const all = text.split(/\r\n?|\n/).map((line) => line.trimEnd());
  const lines: string[] = [];
  let open: { fence: string; at: number } | undefined;
  for (const line of all) {
    lines.push(line);
    if (open && line.trim() === open.fence) {
      lines.length = open.at;
      open = undefined;
    } else if (!open) {
      const [, fence] = /^ *(`{3,}|~{3,}) ?\w*[^`~]*$/.exec(line) ?? [];
      open = fence ? { fence, at: lines.length - 1 } : undefined;
    }
  }
  return { lines, hasFence: lines.length < all.length };
}

/** A comment starts with the same mark, and is told by the command that follows it. */
function hasHeading(lines: readonly string[]): boolean {
  return lines.some((line, at) => {
    if (!/^# +[^\s#-]/.test(line)) return /^#{2,6} +[^\s#]/.test(line);
    const next = lines[at + 1] || (lines[at + 2] ?? '');
    const isTitle = !/^# +[\p{Ll}\p{N}]/u.test(line) || (lines[at + 1] === '' && next !== '');
    return isTitle && !isSignMeant(line) && !/^\s*(?:[a-z./$]|# )/.test(next);
  });
}

function hasList(lines: readonly string[]): boolean {
  const runs: string[][] = [[]];
  for (const line of lines) {
    if (ITEM.test(line) && !line.startsWith('  ')) runs.at(-1)?.push(line);
    else if (/^\S/.test(line)) runs.push([]);
  }
  const hasNested = lines.some(
    (line, at) => /^ {2}/.test(line) && ITEM.test(line) && ITEM.test(lines[at - 1] ?? ''),
  );
  return runs.some(
    (run) =>
      run.length > (hasNested ? 0 : 1) && isList(run) && !run.every(isSigned) && !run[1]?.startsWith('1.'),
  );
}

const hasQuote = (lines: readonly string[]) =>
  lines.some((line, at) => /^> \S/.test(line) && !isSignMeant(line) && !/^[^>]/.test(lines[at + 1] ?? ''));

/** Whether plain text has a mark that prose or code would hardly have by chance. A lone `*` or `_` is not one. */
export function looksLikeMarkdown(text: string): boolean {
  if (text.length > MAX_LENGTH) return false;
  const { lines, hasFence } = readLines(text.replace(/^\ufeff/, ''));
  const rest = lines.join('\n');
  if (hasFence) return true;
  if (hasReference(rest) || FIRM_SIGNS.some((sign) => sign.test(rest))) return !isProgram(lines, 1 / 2);
  if (OTHER_KIND.test(rest) || isProgram(lines, 1 / 4)) return false;
  return FORMAT.test(rest) || hasHeading(lines) || hasList(lines) || hasQuote(lines);
}

/** Whether more than this share of the lines are code. */
function isProgram(lines: readonly string[], share: number): boolean {
  const judged = lines.filter((line) => /^\s*[^\s#]/.test(line) && !/^ +- /.test(line));
  const isCode = (line: string) => !ITEM.test(line) && CODE.test(line);
  return judged.filter(isCode).length > share * judged.length;
}

type Convert = (markdown: string) => string;

let convert: Convert | undefined;

/** The converter, if it has been loaded. Its HTML is not safe until it is cleaned. */
export const getMarkdown = (): Convert | undefined => convert;

export async function loadMarkdown(): Promise<Convert> {
  return (convert = (await import('./markdown-html.js')).markdownToHtml);
}
