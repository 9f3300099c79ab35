import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'rolldown';
import { inject } from 'vitest';

/** The chunks of cold-page.tsx, built as for production, and the HTML that loads them. */
export async function buildColdPage() {
  const { output } = await build({
    input: 'test/editor/cold-page.tsx',
    write: false,
    logLevel: 'silent',
    transform: { define: { 'process.env.NODE_ENV': '"production"' } },
  });
  const dist = dirname(dirname(inject('cli').main));
  const css = ['styles.css', 'editor.css'].map((name) => readFileSync(join(dist, name), 'utf8')).join('');
  const html = `<!doctype html><meta charset="utf-8"><style>${css}</style><main></main><script type="module" src="/${output[0].fileName}"></script>`;
  return { output, html };
}
