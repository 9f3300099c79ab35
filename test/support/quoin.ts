import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { inject, onTestFinished } from 'vitest';

/** Runs the built `quoin` command, and gives its exit code and what it printed. */
export function quoin(args, { env, input, onStart, ...options } = {}) {
  const cli = inject('cli');
  const settings = { maxBuffer: 1 << 28, ...options, env: { ...process.env, ...cli.env, ...env } };
  return new Promise((resolve) => {
    const child = execFile(process.execPath, [cli.main, ...args], settings, (_error, stdout, stderr) =>
      resolve({ code: child.exitCode, stdout, stderr }),
    );
    child.stdin.end(input);
    onStart?.(child);
  });
}

/** Runs `quoin audit`, and adds the pages of its JSON report. */
export async function audit(args, options) {
  const result = await quoin(['audit', ...args, '--format', 'json'], options);
  if (!result.stdout)
    throw new Error(`The audit exited with ${result.code} and no report:\n${result.stderr}`);
  return { ...result, ...JSON.parse(result.stdout) };
}

/** Writes files into a folder that lasts as long as the test, and gives its path. */
export function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), 'quoin-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
