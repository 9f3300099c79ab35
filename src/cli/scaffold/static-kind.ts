import type { Spellings } from './block-name.js';

/** The parts of a block that saves its HTML in the post. */
export const staticKind = ({ name, textDomain, className }: Spellings) => ({
  attributes: `    "content": { "type": "rich-text", "source": "rich-text", "selector": "p", "default": "" }`,

  edit: `import type { BlockEditProps } from 'quoin/blocks';
import { RichText, useBlockProps } from 'quoin/editor';
import { __ } from 'quoin/i18n';
import type { Attributes } from './attributes.js';

/** The block in the editor. \`useBlockProps\` names it, makes it reachable by keyboard and adds its classes. */
export function Edit({ attributes, setAttributes }: BlockEditProps<Attributes>) {
  return (
    <div {...useBlockProps()}>
      <RichText
        tagName="p"
        identifier="content"
        placeholder={__('Write something…', '${textDomain}')}
        value={attributes.content}
        onChange={(content) => setAttributes({ content })}
      />
    </div>
  );
}
`,

  output: 'save',
  outputCode: `import type { BlockSaveProps } from 'quoin/blocks';
import { RichText, useBlockProps } from 'quoin/editor';
import type { Attributes } from './attributes.js';

/** The HTML that is kept in the post. It must follow from the attributes alone: no state, no translations. */
export function save({ attributes }: BlockSaveProps<Attributes>) {
  return (
    <div {...useBlockProps.save()}>
      <RichText.Content tagName="p" value={attributes.content} />
    </div>
  );
}
`,

  style: '',
  testImports: 'act, cleanup, render, screen',
  vitestImports: 'afterEach, expect, test',
  tests: `// Once posts hold this markup, leave it as it is: if a change to \`save\` fails here, add a deprecation.
const saved = \`<!-- wp:${name} -->
<div class="${className}"><p>Hello</p></div>
<!-- /wp:${name} -->\`;

test('opens what it has saved', () => {
  const [block] = registry.parse(saved);
  expect(block).toMatchObject({ isValid: true, attributes: { content: 'Hello' } });
});
`,
});
