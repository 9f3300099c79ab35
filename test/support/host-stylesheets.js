// Runs in Node. Browser tests get the result from `commands.hostStylesheets()`.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compile, optimize } from '@tailwindcss/node';
import { buildStylesheets } from '../../scripts/build-stylesheets.js';

/** The package's stylesheets as apps serve them: alone, beside Bootstrap, and through Tailwind with these classes. */
export async function hostStylesheets(_context, classes = []) {
  const dist = mkdtempSync(join(tmpdir(), 'quoin-css-'));
  try {
    buildStylesheets(dist);
    const read = (name) => readFileSync(join(dist, name), 'utf8');
    const tailwind = async (...imports) => {
      const { build } = await compile(imports.map((name) => `@import '${name}';`).join('\n'), {
        base: process.cwd(),
        onDependency() {},
        customCssResolver: async (id) => id.startsWith('quoin/') && join(dist, id.slice('quoin/'.length)),
      });
      // With Lightning CSS, which Vite and Next use too.
      return optimize(build(classes), { minify: true }).code;
    };
    const bootstrap = readFileSync('node_modules/bootstrap/dist/css/bootstrap.min.css', 'utf8');
    const plain = read('styles.css') + read('editor.css');
    const layered = ['quoin/tailwind.css', 'quoin/tailwind/editor.css'];
    return {
      none: plain,
      'Bootstrap first': bootstrap + plain,
      'Bootstrap last': plain + bootstrap,
      'Bootstrap last, in a layer': `${plain} @layer bootstrap {${bootstrap}}`,
      'Tailwind first': await tailwind('tailwindcss', ...layered),
      'Tailwind last': await tailwind(...layered, 'tailwindcss'),
      'Tailwind, with the plain files': (await tailwind('tailwindcss')) + plain,
    };
  } finally {
    rmSync(dist, { recursive: true });
  }
}
