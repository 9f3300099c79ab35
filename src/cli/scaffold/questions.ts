import { createInterface } from 'node:readline';
import { printable } from '../../audit/reporters/escape.js';
import { CATEGORIES, defaultAnswers, type Answers } from './answers.js';

/** Says what is wrong with an answer, or gives nothing. */
type Check = (answer: string) => string | undefined;

/** The user pressed Ctrl+C or Ctrl+D. */
export class Cancelled extends Error {}

const KINDS = ['static', 'dynamic'];

const KINDS_HELP = `A static block saves its HTML in the post.
A dynamic one makes its HTML each time the post is shown.
`;

function isText(limit: number): Check {
  return (answer) => {
    const { length } = [...answer];
    if (length > limit) return `That is ${length} characters, and the most is ${limit}.`;
    return printable(answer) === answer ? undefined : 'That has a control character in it. Type it again.';
  };
}

/** Asks for what the command line left open. `checkName` judges a name that has to be asked for. */
export async function askQuestions(
  given: { name?: string; isDynamic?: boolean },
  checkName: Check,
): Promise<Answers> {
  const output = process.stdout;
  const terminal = createInterface({ input: process.stdin, output, historySize: 0 });
  // Unlike `question`, this keeps lines that were typed or pasted ahead, and ends when the input does.
  const lines = terminal[Symbol.asyncIterator]();
  let unread = 0;
  let isClosed = false;
  terminal.on('line', () => unread++);
  terminal.on('SIGINT', () => terminal.close()).on('close', () => (isClosed = true));

  async function ask(question: string, fallback: string, check: Check): Promise<string> {
    while (!isClosed) {
      const prompt = `${question}${fallback && ` [${fallback}]`}: `;
      const wasTypedAhead = unread > 0;
      terminal.setPrompt(prompt);
      if (!wasTypedAhead) terminal.prompt(true);
      const line = await lines.next();
      if (line.done) break;
      unread--;
      if (wasTypedAhead) output.write(`${prompt}${printable(line.value)}\n`);
      const answer = line.value.trim() || fallback;
      const fault = check(answer);
      if (!fault) return answer;
      output.write(`  ${fault}\n`);
    }
    throw new Cancelled();
  }

  /** Takes a choice, or enough of its start to tell it from the others. */
  async function choose(question: string, choices: string[], fallback: string): Promise<string> {
    const matching = (answer: string) => choices.filter((choice) => choice.startsWith(answer.toLowerCase()));
    const list = choices.join(', ');
    const answer = await ask(`${question} (${list})`, fallback, (typed) =>
      matching(typed).length === 1 ? undefined : `Choose one of ${list}.`,
    );
    return matching(answer)[0] ?? fallback;
  }

  try {
    output.write('Enter takes the answer in [brackets]. Ctrl+C stops, and writes nothing.\n\n');
    const name = given.name ?? (await ask('Name (such as acme/callout)', '', checkName));
    const defaults = defaultAnswers(name, false);
    const title = await ask('Title', defaults.title, isText(80));
    const description = await ask('Description (optional)', defaults.description, isText(300));
    const category = await choose('Category', CATEGORIES, defaults.category);
    if (given.isDynamic === undefined) output.write(`\n${KINDS_HELP}`);
    const isDynamic = given.isDynamic ?? (await choose('Kind', KINDS, 'static')) === 'dynamic';
    return { name, title, description, category, isDynamic };
  } finally {
    terminal.close();
    output.write('\n');
  }
}
