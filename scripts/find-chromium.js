import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

// The audit's own search, which is TypeScript.
const source = fileURLToPath(new URL('../src/audit/find-browser.ts', import.meta.url));
const { BROWSER_ADVICE, findBrowser, starts } = (await runnerImport(source)).module;

async function fromNpm() {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  const { default: chromium, inflate } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  if (starts(executablePath)) return { executablePath };

  // A minimal Linux lacks NSS. The package carries a copy, which it unpacks by itself only on AWS Lambda.
  await inflate(
    fileURLToPath(new URL('../../bin/al2023.tar.br', import.meta.resolve('@sparticuz/chromium'))),
  );
  const env = {
    ...process.env,
    LD_LIBRARY_PATH: join(tmpdir(), 'al2023/lib'),
    FONTCONFIG_PATH: join(tmpdir(), 'fonts'),
  };
  return starts(executablePath, env) ? { executablePath, env } : undefined;
}

async function locate() {
  const { chromium } = await import('playwright');
  const executablePath = findBrowser(chromium.executablePath());
  const found = executablePath ? { executablePath } : await fromNpm();
  if (!found)
    throw new Error(`The browser tests need Chrome or Chromium, and found none.\n${BROWSER_ADVICE}`);
  return found;
}

/** Playwright launch options for a Chromium on this computer that can reach nothing but loopback. */
export async function findChromium({ isForTests = true } = {}) {
  return {
    ...(await locate()),
    args: [
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
      '--no-proxy-server',
      // With no GPU, imitating one is slower than painting in software.
      '--disable-gpu-compositing',
      // Most of a test's code runs too few times to repay optimising it.
      ...(isForTests
        ? ['--js-flags=--invocation-count-for-maglev=20000 --invocation-count-for-turbofan=100000']
        : []),
    ],
  };
}
