import { execFile } from 'node:child_process';
import { inject } from 'vitest';

/** Runs the built `quoin` command, and gives its exit code and what it printed. */
export function quoin(args, { env, ...options } = {}) {
  const cli = inject('cli');
  const settings = { maxBuffer: 1 << 28, ...options, env: { ...process.env, ...cli.env, ...env } };
  return new Promise((resolve) => {
    const child = execFile(process.execPath, [cli.main, ...args], settings, (_error, stdout, stderr) =>
      resolve({ code: child.exitCode, stdout, stderr }),
    );
  });
}
