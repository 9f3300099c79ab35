import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';

// The server's zone is not the browser's, so a date that depends on either would not hydrate.
export const NEXT_ENV = { NEXT_TELEMETRY_DISABLED: '1', NO_COLOR: '1', TZ: 'Pacific/Auckland' };

/** Runs `next start` or `next dev` on a free port for as long as `work(origin)` takes. It may report no error. */
export async function withNext(command, folder, work) {
  const args = ['node_modules/next/dist/bin/next', command, '--hostname', 'localhost', '--port', '0'];
  const server = spawn(process.execPath, args, { cwd: folder, env: { ...process.env, ...NEXT_ENV } });
  const exit = once(server, 'exit');
  let [output, errors] = ['', ''];
  server.stderr.on('data', (text) => (errors += text));
  try {
    const origin = await new Promise((resolve, reject) => {
      server.stdout.on('data', (text) => {
        output += text;
        if (output.includes('Ready')) resolve(/http:\/\/localhost:\d+/.exec(output)[0]);
      });
      exit.then(() => reject(new Error(`next ${command} stopped:\n${output}${errors}`)));
    });
    await work(origin);
    assert.doesNotMatch(errors, /error|⨯/i);
  } catch (error) {
    console.error(errors);
    throw error;
  } finally {
    server.kill();
    await exit;
  }
}
