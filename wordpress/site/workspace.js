import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';

const GIVE_UP_MS = 120_000;

// Reads process groups until its input closes, which the system sees to however this process ends.
const CLEAN_UP = `
for group in $(cat); do kill -s KILL -- "-$group"; done
rm -rf "$1" || { sleep 1; rm -rf "$1"; }`;

/** A private temporary folder and the servers that run in it. Neither outlives `close`, or this process. */
export function openWorkspace() {
  const folder = mkdtempSync(join(tmpdir(), 'quoin-wordpress-'));
  const cleaner = spawn('sh', ['-c', CLEAN_UP, 'sh', folder], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  const cleaned = once(cleaner, 'exit');

  return {
    folder,

    /** Starts a server, and gives the match once it has logged something like `ready`. */
    serve(command, args, { ready, env }) {
      const server = spawn(command, args, {
        cwd: folder,
        env: { ...process.env, ...env },
        detached: true,
        stdio: ['ignore', 'pipe', 'pipe'],
      });
      if (server.pid) cleaner.stdin.write(`${server.pid}\n`);
      return new Promise((resolve, reject) => {
        let log = '';
        const fail = () => reject(new Error(`${basename(command)} did not start:\n${log}`));
        function read(text) {
          log = (log + text).slice(-10_000);
          const match = ready.exec(log);
          if (match) resolve(match);
        }
        for (const stream of [server.stdout, server.stderr]) stream.on('data', read);
        server.on('error', reject).on('close', fail);
        setTimeout(fail, GIVE_UP_MS).unref();
      });
    },

    async close() {
      cleaner.stdin.end();
      await cleaned;
    },
  };
}
