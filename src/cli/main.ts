#!/usr/bin/env node
import { VERSION } from '../audit/version.js';
import { COULD_NOT_RUN, UsageError, type Subcommand } from './subcommand.js';

// Each is loaded when it is asked for, so that one never needs another's dependencies.
const subcommands = new Map<string, { summary: string; load(): Promise<Subcommand> }>([
  [
    'audit',
    { summary: 'Audit a Storybook or pages with axe and a keyboard', load: () => import('./audit.js') },
  ],
  ['check', { summary: 'Check posts for accessibility problems', load: () => import('./check.js') }],
  ['create-block', { summary: 'Write the files of a new block', load: () => import('./create-block.js') }],
  ['render', { summary: 'Turn block markup into HTML for readers', load: () => import('./render.js') }],
]);

const help = `Usage: quoin <command> [options]

${[...subcommands].map(([name, { summary }]) => `  ${name.padEnd(14)}${summary}`).join('\n')}

Run "quoin <command> --help" for a command's options, or "quoin --version".
`;

function print(text: string): number {
  process.stdout.write(text);
  return 0;
}

async function main([name, ...args]: string[]): Promise<number> {
  if (name === '--version' || name === '-v') return print(`${VERSION}\n`);
  if (name === '--help' || name === '-h' || name === 'help') return print(help);
  const subcommand = await subcommands.get(name ?? '')?.load();
  if (!subcommand) {
    process.stderr.write(`${name ? `quoin: There is no command "${name}".\n\n` : ''}${help}`);
    return COULD_NOT_RUN;
  }
  if (args.includes('--help') || args.includes('-h')) return print(subcommand.help);
  try {
    return await subcommand.run(args);
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    const isUsage = error instanceof UsageError || code?.startsWith('ERR_PARSE_ARGS');
    const cause = isUsage ? message.replace(/ To specify a positional.*/, '') : message;
    process.stderr.write(`quoin ${name}: ${cause}\n${isUsage ? `See "quoin ${name} --help".\n` : ''}`);
    return COULD_NOT_RUN;
  }
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});
// Node's own code for a crash is 1, which would read as "findings".
process.on('uncaughtException', (error) => {
  process.stderr.write(`quoin: ${error.stack}\n`);
  process.exit(COULD_NOT_RUN);
});
// Not process.exit, which would cut a long report short in a pipe.
process.exitCode = await main(process.argv.slice(2));
