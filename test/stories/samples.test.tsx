// @vitest-environment node
import { readFileSync } from 'node:fs';
import { renderToStaticMarkup } from 'react-dom/server';
import ts from 'typescript';
import { describe, test } from 'vitest';
import { cutSamples, findStoryFiles } from '../../scripts/stories/samples.js';
import { readStoryFile } from '../../scripts/stories/story-file.js';

/** Runs a sample as a module, and gives what it exports. */
async function run(sample) {
  const compilerOptions = { module: 'commonjs', jsx: 'react-jsx', target: 'es2022' };
  const { outputText } = ts.transpileModule(sample, { compilerOptions, fileName: 'sample.tsx' });
  const modules = {};
  for (const [, name] of outputText.matchAll(/require\("(.*?)"\)/g))
    if (!name.endsWith('.css')) modules[name] = await import(/* @vite-ignore */ name);
  const exports = {};
  new Function('require', 'exports', outputText)((name) => modules[name], exports);
  return exports.default;
}

/** Without what depends on the place in the tree, or on where a picture is. */
const htmlOf = (element) =>
  renderToStaticMarkup(element)
    .replace(/_R_\w*?_/g, 'id')
    .replace(/"(file|https):[^"]*"/g, '"url"');

const files = findStoryFiles().map((path) => readStoryFile(path));

test.for(files.filter(({ example }) => !example).map((file) => [file.path, file]))(
  'each sample of %s renders as its story does',
  async ([path, file], { expect }) => {
    const { default: meta, ...stories } = await import(/* @vite-ignore */ `../../${path}`);
    const samples = await cutSamples(file);
    expect(Object.keys(samples).sort()).toEqual(Object.keys(stories).sort());
    for (const [name, story] of Object.entries(stories)) {
      const Story = story.render ?? meta.render ?? meta.component;
      const Sample = await run(samples[name]);
      expect.soft(htmlOf(<Sample />), name).toBe(htmlOf(<Story {...meta.args} {...story.args} />));
    }
  },
);

test.for([...new Set(files.flatMap(({ example }) => example ?? []))])(
  '%s renders an editor',
  async (path, { expect }) => {
    const Example = await run(readFileSync(path, 'utf8'));
    expect(htmlOf(<Example />)).toContain('aria-label="Content"');
  },
);

describe('cutting', () => {
  async function cut(story, before = '') {
    const text = `
      import { Button, Flex, Notice } from 'quoin';
      import { fn } from 'storybook/test';
      import { helper } from './helper.js';
      ${before}
      const meta = { component: Button, args: { variant: 'primary', children: 'Save' } };
      export default meta;
      export const Base = { args: { size: 'small' } };
      export const Story = ${story};`;
    return (await cutSamples(readStoryFile('a.stories.tsx', text))).Story;
  }

  test('gives a whole module, with only what the story uses', async ({ expect }) => {
    const before = `const unused = <Notice />; const word = 'Go'; const label = word + '!';`;
    expect(await cut(`{ args: { label }, play: () => helper(unused) }`, before)).toBe(
      `import { Button } from 'quoin';
import 'quoin/styles.css';

const word = 'Go';

const label = word + '!';

export default function Example() {
  return (
    <Button variant="primary" label={label}>
      Save
    </Button>
  );
}
`,
    );
  });

  test.for([
    [
      `{ args: { variant: undefined, isBusy: true, onClick: fn() } }`,
      '<Button isBusy onClick={console.log}>',
    ],
    [`{ args: { ...Base.args, children: 'a < {b}' } }`, `size="small"> {'a < {b}'} </Button>`],
    [`{ args: { title: 'Say "hi" &amp; go' } }`, `title={'Say "hi" &amp; go'}`],
    [
      `{ ...Base, render: (args) => <Button size="large" {...args} variant="link" /> }`,
      '<Button size="small" variant="link">',
    ],
    [
      `{ render: ({ children, ...rest }) => <Flex>{children}<Button {...rest} /></Flex> }`,
      'Save <Button variant="primary" />',
    ],
    [
      `{ render: (args) => <Button size={args.size}>{args.variant.length}</Button> }`,
      `<Button>{'primary'.length}</Button>`,
    ],
    [
      `{ render: ({ variant }) => ['a'].map((variant) => <Button {...{ variant }} />) }`,
      '<Button {...{ variant }} />',
    ],
  ])('%s', async ([story, part], { expect }) => {
    expect((await cut(story)).replace(/\s+/g, ' ')).toContain(part);
  });

  test.for([
    [`{ render: () => helper() }`, "it needs './helper.js'"],
    [`{ render: () => <p className="story-note" /> }`, 'story-note'],
    [`{ args: helper() }`, 'as an object literal'],
  ])('refuses %s', async ([story, reason], { expect }) => {
    await expect(cut(story)).rejects.toThrow(reason);
  });
});
