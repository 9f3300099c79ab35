import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const TYPES = `import type { LocaleData } from '../i18n/jed.js';

/** The kit's strings, model-translated. Give them to \`QuoinProvider\` or \`setLocaleData\`. */
declare const translations: LocaleData;
export default translations;
`;

/** Writes each translation as a module, since Node imports JSON only with an attribute, and as JSON for `require`. */
export function buildLocales() {
  mkdirSync('dist/locales');
  for (const file of readdirSync('src/locales')) {
    const json = JSON.stringify(JSON.parse(readFileSync(`src/locales/${file}`, 'utf8')));
    const base = `dist/locales/${file.replace('.json', '')}`;
    writeFileSync(`${base}.json`, json);
    writeFileSync(`${base}.js`, `export default ${json};\n`);
    writeFileSync(`${base}.d.ts`, TYPES);
  }
}
