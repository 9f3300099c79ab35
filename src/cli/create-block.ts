import { normalize } from 'node:path';
import { parseArgs } from 'node:util';
import { defaultAnswers, type Answers } from './scaffold/answers.js';
import { findNameFault, spell } from './scaffold/block-name.js';
import { describeNextSteps } from './scaffold/next-steps.js';
import { askQuestions, Cancelled } from './scaffold/questions.js';
import { blockFiles } from './scaffold/templates.js';
import { findObstacle, writeFiles } from './scaffold/write-files.js';
import { UsageError } from './subcommand.js';

export const help = `Usage: quoin create-block <namespace/name> [options]

Writes a new block, with its stylesheet, story and tests. It never overwrites a file.
In a terminal it asks for the title, description, category and kind. Elsewhere it takes defaults.

  --dynamic   Make its HTML when the post is rendered, and save only its attributes.
  --dir DIR   The folder for its files. Default: one named after the block, such as ./callout.

Exit code: 0 written; 2 not written; 130 cancelled.
`;

const flags = { dynamic: { type: 'boolean' }, dir: { type: 'string' } } as const;

const CANCELLED = 130;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: flags, allowPositionals: true });
  const { dir, dynamic: isDynamic } = values;
  const [name] = positionals;
  if (positionals.length > 1) throw new UsageError('Give one name, with no spaces, such as acme/callout.');
  if (dir === '') throw new UsageError('--dir needs a folder.');
  const fault = name === undefined ? undefined : findNameFault(name);
  if (fault) throw new UsageError(fault);

  const folderFor = (blockName: string) => normalize(dir ?? spell(blockName).fileName);
  const obstacleTo = (answers: Answers) =>
    findObstacle(folderFor(answers.name), Object.keys(blockFiles(answers)));
  const withDefaults = (blockName: string) => defaultAnswers(blockName, isDynamic ?? false);
  function needRoom(answers: Answers): void {
    const obstacle = obstacleTo(answers);
    if (obstacle) throw new Error(`${obstacle} Nothing was written. Choose another folder with --dir.`);
  }

  function checkName(typed: string): string | undefined {
    const nameFault = findNameFault(typed);
    if (nameFault) return nameFault;
    // With --dir, another name would not help.
    if (dir !== undefined) needRoom(withDefaults(typed));
    const obstacle = obstacleTo(withDefaults(typed));
    return obstacle && `${obstacle} Choose another name.`;
  }

  let answers = name === undefined ? undefined : withDefaults(name);
  if (answers) needRoom(answers);
  if (process.stdin.isTTY && process.stdout.isTTY) {
    try {
      answers = await askQuestions({ name, isDynamic }, checkName);
    } catch (error) {
      if (!(error instanceof Cancelled)) throw error;
      process.stderr.write('Cancelled. Nothing was written.\n');
      return CANCELLED;
    }
    needRoom(answers);
  }
  if (!answers) throw new UsageError('Give the block a name, such as acme/callout.');

  const folder = folderFor(answers.name);
  const files = blockFiles(answers);
  writeFiles(folder, files);
  process.stdout.write(describeNextSteps(spell(answers.name), folder, Object.keys(files)));
  return 0;
}
