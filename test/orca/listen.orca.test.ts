import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { audit, folderOf, quoin } from '../support/quoin.js';
import { silences } from './silences.js';

const contentOf = (path) => {
  try {
    return readFileSync(path, 'latin1');
  } catch {
    return '';
  }
};

/** A temporary folder for one run, and a way to see what the run has there, and which processes use it. */
function watchedFolder() {
  const TMPDIR = mkdtempSync('/tmp/quoin-');
  const uses = (id) => (contentOf(`/proc/${id}/environ`) + contentOf(`/proc/${id}/cmdline`)).includes(TMPDIR);
  const processes = () => readdirSync('/proc').filter(uses);
  const nameOf = (id) => contentOf(`/proc/${id}/comm`).trim();
  return {
    env: { TMPDIR },
    traces: () => [...readdirSync(TMPDIR), ...processes().map(nameOf)],
    idOf: (name) => Number(processes().find((id) => nameOf(id) === name)),
    remove: () => rmSync(TMPDIR, { recursive: true }),
  };
}

describe('a run with --listen', () => {
  const folder = mkdtempSync('/tmp/quoin-');
  const watched = watchedFolder();
  let result;
  const reportOn = (id) => result.pages.find((page) => page.id === `${id}.html`);

  beforeAll(async () => {
    const files = Object.entries(silences).flatMap(([rule, pair]) =>
      pair.map((html, isSound) => [`${rule}.${isSound ? 'sound' : 'faulty'}.html`, html]),
    );
    for (const [name, html] of files) writeFileSync(join(folder, name), html);
    // The user's own display and bus are none of its business.
    const env = { ...watched.env, DISPLAY: 'none', DBUS_SESSION_BUS_ADDRESS: 'disabled:', LANGUAGE: 'de' };
    const flags = ['--transcript', 'speech.txt', '--update-transcript'];
    result = await audit([...files.map(([name]) => name), ...flags], { cwd: folder, env });
  }, 600_000);

  afterAll(() => {
    rmSync(folder, { recursive: true });
    watched.remove();
  });

  describe.each(Object.keys(silences))('%s', (rule) => {
    test('is found', () => {
      const { error, findings } = reportOn(`${rule}.faulty`);
      expect({ error, findings }).toMatchObject({ error: undefined, findings: [{ rule, selector: '#x' }] });
    });

    test('has a twin with no finding and nothing to review', () => {
      const { error, findings, review } = reportOn(`${rule}.sound`);
      expect({ error, findings, review }).toEqual({ findings: [], review: [] });
    });
  });

  test('gives each key beside what was said, in the report and in the transcript', () => {
    expect(reportOn('silent-error.sound').speech.steps).toContainEqual({
      key: 'Enter',
      from: 'Send',
      said: ['Enter a postcode'],
    });
    expect(contentOf(join(folder, 'speech.txt'))).toContain(
      '# silent-state.sound.html\nTab: main content | Mute toggle button not pressed.\n',
    );
  });

  test('leaves nothing behind', () => expect.poll(watched.traces).toEqual([]));

  test('a later run fails on a page that speaks differently, with a diff, and hears a page behind a login', async () => {
    writeFileSync(
      join(folder, 'silent-state.sound.html'),
      silences['silent-state'][1].replace('Mute', 'Hush'),
    );
    const server = createServer(({ headers }, response) => {
      const isKnown = headers.authorization === 'Bearer sesame-1234' && headers.cookie === 'user=ada';
      response.writeHead(isKnown ? 200 : 401, { 'content-type': 'text/html' });
      response.end(
        '<html lang="en"><title>Keys</title><main><h1>Keys</h1><button>Revoke <code>sesame-1234</code></button></main>',
      );
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => server.close());
    const url = `http://127.0.0.1:${server.address().port}/`;
    writeFileSync(
      join(folder, 'quoin.config.mjs'),
      `export default {
        targets: ['silent-error.sound.html', 'silent-state.sound.html', '${url}'],
        headers: { authorization: 'Bearer sesame-1234', cookie: 'user=ada' },
        transcript: 'speech.txt',
      };`,
    );
    const { code, stdout, stderr } = await quoin(['audit'], { cwd: folder });
    expect(code, stderr).toBe(1);
    expect(stdout).toContain('PASS Shop');
    expect(stdout).toMatch(
      /-Tab: main content \| Mute toggle button[^]*\+Tab: main content \| Hush toggle button/,
    );
    expect(stdout).toContain('+Tab: main content | Revoke [hidden] push button.');
    expect(stdout.match(/speech-changed/g)).toHaveLength(2);
  });
});

describe('no process and no file is left', () => {
  /** Starts a run, and waits until its desktop has a browser. */
  async function start(files, ...flags) {
    const { env, traces, idOf, remove } = watchedFolder();
    onTestFinished(remove);
    let command;
    const args = ['audit', ...Object.keys(files), '--listen', ...flags];
    const run = quoin(args, { cwd: folderOf(files), env, onStart: (child) => (command = child) });
    await expect
      .poll(traces, { timeout: 120_000, interval: 200 })
      .toEqual(expect.arrayContaining(['quoin-orca', 'Xvfb', 'at-spi2-registr', 'chromium']));
    async function end() {
      const result = await run;
      await expect.poll(traces, { timeout: 30_000, interval: 100 }).toEqual([]);
      return result;
    }
    return { command, idOf, end };
  }

  const [, sound] = silences['silent-state'];

  test.each(['SIGKILL', 'SIGINT'])('after %s', async (signal) => {
    const { command, end } = await start({ 'page.html': sound });
    command.kill(signal);
    await end();
  });

  test('after Orca crashes, and the next page is still heard', async () => {
    const { idOf, end } = await start({ 'first.html': sound, 'next.html': sound }, '--workers', '1');
    process.kill(idOf('quoin-orca'), 'SIGKILL');
    const { code, stdout } = await end();
    expect(stdout).toMatch(/first.html\s+Error .*With Orca listening/);
    expect(stdout).toMatch(/next.html\s+Speech .*Mute toggle button/);
    expect(code).toBe(2);
  });

  test('after a timeout', async () => {
    const { env, traces, remove } = watchedFolder();
    onTestFinished(remove);
    const cwd = folderOf({ 'page.html': '<script>for (;;);</script>' });
    const { pages } = await audit(['page.html', '--listen', '--timeout', '200'], { cwd, env });
    expect(pages[0].error).toContain('did not finish');
    await expect.poll(traces).toEqual([]);
  });
});
