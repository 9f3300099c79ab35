import type { Spellings } from './block-name.js';

/** The parts of a block whose HTML is made when the post is rendered: a message that can have a last day. */
export const dynamicKind = ({ textDomain, className }: Spellings) => ({
  attributes: `    "content": { "type": "string", "default": "" },
    "lastDay": { "type": "string", "default": "" }`,

  edit: `import { PanelBody, TextControl } from 'quoin';
import type { BlockEditProps } from 'quoin/blocks';
import { InspectorControls, RichText, useBlockProps } from 'quoin/editor';
import { __, sprintf } from 'quoin/i18n';
import type { Attributes } from './attributes.js';

/** The block in the editor. \`useBlockProps\` names it, makes it reachable by keyboard and adds its classes. */
export function Edit({ attributes, setAttributes }: BlockEditProps<Attributes>) {
  const { content, lastDay } = attributes;
  // translators: %s is a date, such as 2030-12-31.
  const reminder = sprintf(__('Shown until %s', '${textDomain}'), lastDay);

  return (
    <div {...useBlockProps()}>
      <InspectorControls>
        <PanelBody title={__('Schedule', '${textDomain}')}>
          <TextControl
            type="date"
            label={__('Last day', '${textDomain}')}
            help={__('After this day, readers do not see it.', '${textDomain}')}
            value={lastDay}
            onChange={(day) => setAttributes({ lastDay: day })}
          />
        </PanelBody>
      </InspectorControls>
      <RichText
        tagName="p"
        identifier="content"
        placeholder={__('Write something…', '${textDomain}')}
        value={content}
        onChange={(html) => setAttributes({ content: html })}
      />
      {lastDay && <small>{reminder}</small>}
    </div>
  );
}
`,

  output: 'render',
  outputCode: `import type { BlockRenderProps } from 'quoin/blocks';
import { RichText } from 'quoin/editor';
import type { Attributes } from './attributes.js';

/** What readers get, made each time the post is rendered. It may be async, and its result is sanitised. */
export function render({ attributes: { content, lastDay }, blockProps }: BlockRenderProps<Attributes>) {
  // The day ends in UTC, so that every server agrees.
  const isOver = lastDay !== '' && Date.now() > Date.parse(\`\${lastDay}T23:59:59.999Z\`);
  if (isOver || !content) return null;

  return (
    <div {...blockProps}>
      <RichText.Content tagName="p" value={content} />
    </div>
  );
}
`,

  style: `
:where(.${className} > small) {
  display: block;
  margin-block-start: 0.5em;
  font-family: system-ui, sans-serif;
  font-size: 0.75em;
}
`,
  testImports: 'act, cleanup, fireEvent, render, screen',
  vitestImports: 'afterEach, expect, test, vi',
  tests: `test('is published until its last day', { timeout: 30_000 }, async () => {
  const onChange = vi.fn<(markup: string) => void>();
  const post = postWith({ content: 'Hello', lastDay: '2999-12-31' });
  expect(await registry.render(post)).toContain('Hello');

  render(<Editor label="Post" registry={registry} defaultValue={post} onChange={onChange} />);
  act(() => screen.getByRole('textbox', { name: metadata.title }).focus());
  fireEvent.change(await screen.findByLabelText('Last day'), { target: { value: '2000-01-01' } });

  const expired = postWith({ content: 'Hello', lastDay: '2000-01-01' });
  expect(onChange).toHaveBeenLastCalledWith(expired);
  expect(await registry.render(expired)).toBe('');
});
`,
});
