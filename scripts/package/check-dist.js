import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const clientOnly =
  /^import [^;]*\b(createContext|Component|use(?!Id\b|Memo\b|Callback\b)[A-Z]\w*)\b[^;]* from "react"/m;

/** Walks each entry as a server-components bundler does: up to a 'use client', and finding no state or effect before it. */
export function checkDist() {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const entries = Object.values(exports).flatMap((entry) =>
    entry.default?.endsWith('.js') ? join(entry.default) : [],
  );
  const files = new Set(entries);
  for (const file of files) {
    const code = readFileSync(file, 'utf8');
    // An entry only re-exports, so it has nothing to map.
    if (!entries.includes(file)) {
      assert.ok(JSON.parse(readFileSync(`${file}.map`, 'utf8')).sourcesContent, `${file} has no source map`);
    }
    if (code.startsWith('"use client"')) continue;
    assert.doesNotMatch(code, clientOnly, `${file} needs 'use client'`);
    for (const [, path] of code.matchAll(/^(?:import|export) [^;]*?"(\.[^"]+)";/gm))
      files.add(join(dirname(file), path));
  }
  assert.ok(files.size > entries.length, 'no imports were found in dist');
}
