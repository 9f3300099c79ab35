import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { bundle, Features } from 'lightningcss';
import { sourceOf, targets } from './build-javascript.js';

export function buildStylesheets(dir) {
  for (const target of targets.filter((name) => name.endsWith('.css'))) {
    const { code } = bundle({
      filename: sourceOf(target),
      exclude: Features.LightDark | Features.LogicalProperties,
    });
    writeFileSync(`${dir}/${basename(target)}`, code);
  }
}
