import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { normalizePath } from 'vite';
import { forgetSource, readProps } from './read-props.js';
import { cutSamples } from './samples.js';
import { readStoryFile } from './story-file.js';

const ATTACH = normalizePath(resolve('.storybook/attach-docs.ts'));

/** What the docs page of a story file shows besides its stories. */
export async function readDocs(path) {
  const file = readStoryFile(path);
  const { component, parts, functions, example } = file;
  return {
    stories: [...file.stories.keys()],
    component: component && readProps(component),
    parts: parts.map((part) => ({ name: part.name, ...readProps(part) })),
    ...(example
      ? { example: readFileSync(example, 'utf8') }
      : { samples: await cutSamples(file), imports: [component ?? [], parts, functions].flat() }),
  };
}

/** Gives each story file that has a docs page its samples and its prop tables. */
export function docsPlugin() {
  return {
    name: 'quoin:docs',
    // Storybook's own plugins must find the file as it was written.
    enforce: 'post',
    watchChange(path) {
      if (/\/src\/.*\.tsx?$/.test(path)) forgetSource();
    },
    transform: {
      filter: { id: /(?<!\/gallery)\.stories\.tsx$/ },
      async handler(code, id) {
        const { stories, ...docs } = await readDocs(id);
        const { start } = this.parse(code).body.find(({ type }) => type === 'ExportDefaultDeclaration');
        // The two are of one length, so the source map still holds.
        const named = code.slice(0, start) + code.slice(start).replace('export default', 'const __meta =');
        return {
          code: `${named}
import { attachDocs as __attachDocs } from ${JSON.stringify(ATTACH)};
export default __attachDocs(__meta, { ${stories} }, ${JSON.stringify(docs)});`,
          map: null,
        };
      },
    },
  };
}
