// What the user typed freely goes into block.json alone, and the code reads it from there.
import type { Answers } from './answers.js';
import { spell, type Spellings } from './block-name.js';
import { dynamicKind } from './dynamic-kind.js';
import { staticKind } from './static-kind.js';

/** What differs between a static block and a dynamic one. */
type Kind = ReturnType<typeof staticKind | typeof dynamicKind>;

const blockJson = (
  { title, description, category }: Answers,
  { name, textDomain }: Spellings,
  kind: Kind,
) => `{
  "$schema": "https://schemas.wp.org/trunk/block.json",
  "apiVersion": 3,
  "name": "${name}",
  "title": ${JSON.stringify(title)},
  "description": ${JSON.stringify(description)},
  "category": "${category}",
  "textdomain": "${textDomain}",
  "attributes": {
${kind.attributes}
  },
  "supports": {
    "anchor": true,
    "color": { "text": true, "background": true },
    "spacing": { "margin": true, "padding": true },
    "typography": { "fontSize": true }
  },
  "example": { "attributes": { "content": "Every block starts with a few words." } }
}
`;

const index = ({ register }: Spellings, { output }: Kind) => `import { defaultRegistry } from 'quoin/blocks';
import type { Attributes } from './attributes.js';
import metadata from './block.json' with { type: 'json' };
import { Edit } from './edit.js';
import { icon } from './icon.js';
import { ${output} } from './${output}.js';

/** Adds the block to the shared registry, or to one from \`createRegistry()\`. */
export function ${register}(registry = defaultRegistry): void {
  registry.registerBlockType<Attributes>(metadata, {
    icon,
    edit: Edit,
    ${output},
  });
}
`;

const attributes = `import type { AttributesOf } from 'quoin/blocks';
import type metadata from './block.json';

/** Follows block.json: an attribute that is added there has its type here. */
export type Attributes = AttributesOf<typeof metadata.attributes>;
`;

const icon = `export const icon = (
  <svg viewBox="0 0 24 24" fill="none" stroke="currentColor" strokeWidth="2" strokeLinecap="round">
    <rect x="3" y="5" width="18" height="14" rx="2.5" />
    <path d="M7.5 10h9M7.5 14h5" />
  </svg>
);
`;

const style = ({ className }: Spellings, kind: Kind) => `/*
 * For the editor and the published page alike. The colours are mixed from the text's, so they suit a light page
 * and a dark one. :where() has no specificity, so a theme and the block's own settings win.
 */
:where(.${className}) {
  box-sizing: border-box;
  padding: 1em 1.25em;
  border: 1px solid color-mix(in srgb, currentColor 14%, transparent);
  border-radius: 0.5em;
  background-color: color-mix(in srgb, currentColor 4%, transparent);
  overflow-wrap: break-word;
}

:where(.${className} > p) {
  margin: 0;
}
${kind.style}`;

const story = ({ register }: Spellings) => `/// <reference types="vite/client" />
import type { Meta, StoryObj } from '@storybook/react-vite';
import { createRegistry } from 'quoin/blocks';
import { Editor } from 'quoin/editor';
import { registerCoreBlocks } from 'quoin/library';
import 'quoin/styles.css';
import 'quoin/editor.css';
import metadata from './block.json' with { type: 'json' };
import { ${register} } from './index.js';
import './style.css';

const registry = createRegistry();
registerCoreBlocks(registry);
${register}(registry);

const postWith = (attributes: object) => registry.serialize(registry.createBlock(metadata.name, attributes));

const meta: Meta<typeof Editor> = {
  component: Editor,
  // The registry stays out of \`args\`, which Storybook copies and shows as controls.
  render: (args) => <Editor {...args} registry={registry} />,
  args: { label: 'Post', defaultValue: postWith(metadata.example.attributes) },
};

export default meta;

type Story = StoryObj<typeof Editor>;

export const Example: Story = {};

export const Empty: Story = {
  args: { defaultValue: postWith({}) },
};

export const Dark: Story = {
  render: (args) => (
    <div data-quoin-theme="dark">
      <Editor {...args} registry={registry} />
    </div>
  ),
};
`;

const test = ({ register }: Spellings, kind: Kind) => `// @vitest-environment jsdom
import { ${kind.testImports} } from '@testing-library/react';
import { createRegistry } from 'quoin/blocks';
import { Editor } from 'quoin/editor';
import { expectAccessible } from 'quoin/testing';
import { ${kind.vitestImports} } from 'vitest';
import metadata from './block.json' with { type: 'json' };
import { ${register} } from './index.js';

const registry = createRegistry();
${register}(registry);

const postWith = (attributes: object) => registry.serialize(registry.createBlock(metadata.name, attributes));

afterEach(cleanup);

test('is accessible in the editor', { timeout: 30_000 }, async () => {
  render(<Editor label="Post" registry={registry} defaultValue={postWith({ content: 'Hello' })} />);
  const field = screen.getByRole('textbox', { name: metadata.title });
  expect(field.textContent).toBe('Hello');
  // Focus selects the block, which brings out its toolbar and settings. They are loaded on demand.
  act(() => field.focus());
  await screen.findByRole('toolbar', { name: 'Block tools' }, { timeout: 20_000 });
  await expectAccessible();
});

test('is accessible when published', { timeout: 30_000 }, async () => {
  const html = await registry.render(postWith({ content: 'Hello, <em>world</em>' }));
  const { container } = render(<article dangerouslySetInnerHTML={{ __html: html }} />);
  expect(container.querySelector('em')?.textContent).toBe('world');
  await expectAccessible(container);
});

${kind.tests}`;

/** The text of each of a block's files, by its name. */
export function blockFiles(answers: Answers): Record<string, string> {
  const names = spell(answers.name);
  const kind = answers.isDynamic ? dynamicKind(names) : staticKind(names);
  return {
    'block.json': blockJson(answers, names, kind),
    'index.ts': index(names, kind),
    'attributes.ts': attributes,
    'edit.tsx': kind.edit,
    [`${kind.output}.tsx`]: kind.outputCode,
    'icon.tsx': icon,
    'style.css': style(names, kind),
    [`${names.fileName}.stories.tsx`]: story(names),
    [`${names.fileName}.test.tsx`]: test(names, kind),
  };
}
