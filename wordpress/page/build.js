import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundle, Features } from 'lightningcss';
import { build } from 'rolldown';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));

/** Writes a page with the editor, from the source, into a folder. */
export async function buildPage(folder) {
  await build({
    input: here('main.tsx'),
    logLevel: 'silent',
    transform: { jsx: 'react-jsx', define: { 'process.env.NODE_ENV': '"production"' } },
    output: { dir: folder, codeSplitting: false },
  });
  const sheets = ['styles', 'editor'].map(
    (name) =>
      bundle({
        filename: here(`../../src/${name}.css`),
        exclude: Features.LightDark | Features.LogicalProperties,
      }).code,
  );
  writeFileSync(join(folder, 'main.css'), sheets.join('\n'));
  cpSync(here('index.html'), join(folder, 'index.html'));
}
