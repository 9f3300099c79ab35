import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { terminalText } from '../../audit/reporters/escape.js';
import type { Spellings } from './block-name.js';

// A version is given where the newest would refuse a Node that Quoin runs on.
const FOR_TEST = ['vitest@4', 'jsdom@29', 'axe-core', '@testing-library/react', '@testing-library/dom'];
const FOR_STORY = ['storybook@10', '@storybook/react-vite@10'];

/** The command that installs those of the packages that the block could not import, if there are any. */
function installLine(packages: string[], folder: string): string {
  const places = createRequire(resolve(folder, 'index.ts')).resolve.paths('quoin') ?? [];
  const isInstalled = (name: string) => places.some((place) => existsSync(join(place, name)));
  const missing = packages.filter((name) => !isInstalled(name.replace(/@\d+$/, '')));
  return missing.length > 0 ? `     npm install --save-dev ${missing.join(' ')}\n` : '';
}

function importPath(path: string): string {
  const fromHere = relative('.', path);
  const start = isAbsolute(fromHere) || fromHere.startsWith(`..${sep}`) ? '' : './';
  return terminalText(`'${start}${fromHere.split(sep).join('/').replace(/['\\]/g, '\\$&')}'`);
}

export function describeNextSteps({ name, register, fileName }: Spellings, folder: string, files: string[]) {
  const forStory = installLine(FOR_STORY, folder);
  return `Created ${name} in ${terminalText(folder)}:

${files.map((file) => `  ${file}\n`).join('')}
1. Register it before the editor mounts, and wherever posts are rendered:

     import { ${register} } from ${importPath(join(folder, 'index.js'))};
     import ${importPath(join(folder, 'style.css'))};

     ${register}();

2. Run its tests:

${installLine(FOR_TEST, folder)}     npx vitest run ${fileName}.test

3. See it in Storybook${forStory ? `, or delete its story, which does not compile without:\n\n${forStory}` : '.\n'}
Then make it yours, starting with edit.tsx.
`;
}
