import { Lightbulb } from 'lucide-react';
import { useState } from 'react';
import { expect, within } from 'storybook/test';
import { createRegistry } from 'quoin/blocks';
import '../../src/editor.css';
import { BlockControls, Editor, InspectorControls, RichText, useBlockProps } from 'quoin/editor';
import { BaseControl, TextControl, ToolbarButton } from 'quoin';
import { registerCoreBlocks } from 'quoin/library';
import { createBrowserStorage } from 'quoin/storage';
import { FileEditor } from './file-editor.js';
import { samplePost } from './sample-post.js';

const registry = createRegistry();
registerCoreBlocks(registry);

export default {
  title: 'Editor/Overview',
  // `npm start` and the introduction lead to `editor--sample-post`.
  id: 'editor',
  component: Editor,
  args: { label: 'Post' },
  // It needs a storage.
  argTypes: { postId: { control: false } },
  render: (args) => <Editor key={args.defaultValue} {...args} registry={registry} />,
  parameters: {
    keyboard: [
      ['Tab', 'Leaves the canvas, for the settings. Shift+Tab or Escape there comes back to the caret.'],
      ['Arrows', 'Move through the text, and from block to block.'],
      ['Enter', 'Splits the text. On a block that is not text, adds a paragraph after it.'],
      ['Backspace, Delete', 'Join two blocks of text. On a block that is not text, remove it.'],
      ['Alt+F10, F10', 'Goes to the block toolbar. There, arrows move between items and Tab between groups.'],
      ['Escape', 'Selects the block, where Tab and the arrows step between blocks and Enter edits.'],
      ['Alt+F9', 'Goes to the settings, and back.'],
      ['Alt+Shift+H', 'Lists every shortcut, and lets it be changed.'],
      ['Mod+Alt+Shift+T, Mod+Alt+Shift+Y', 'Move the block up, and down.'],
      ['Mod+Alt+T, Mod+Alt+Y', 'Add a paragraph before the block, and after it.'],
      ['Alt+Shift+Z', 'Removes the block. On a Mac it is Control+Option+Z.'],
      ['Mod+S', 'Saves, in an editor with a storage.'],
      ['Mod+Z, Mod+Shift+Z', 'Undo, and redo.'],
      ['Mod+Shift+,', 'Shows or hides the settings.'],
    ],
  },
};

const storageName = 'storybook';

const opened = (canvas) => canvas.findByRole('textbox', { name: /title/i }, { timeout: 20_000 });

/**
 * Write in it: your work is kept in this browser, and is there after a reload. The File menu opens an `.html` file of
 * block markup, downloads the result, and leads back to the sample.
 */
export const SamplePost = {
  args: { tour: true },
  argTypes: { defaultValue: { control: false } },
  parameters: { layout: 'fullscreen' },
  // The docs page shows the sample as it comes, and no tour over the page's own text.
  render: (args, { viewMode }) => (
    <FileEditor
      {...args}
      {...(viewMode === 'docs' ? { tour: false } : { storageName })}
      defaultValue={samplePost}
      registry={registry}
    />
  ),
  async play({ canvasElement, args }) {
    const canvas = within(canvasElement);
    await opened(canvas);
    // The tour starts a moment later, and whatever checks this story must not race it. A hidden tab holds it back.
    if (!args.tour || args.readOnly || document.hidden) return;
    const { preferences } = createBrowserStorage({ name: storageName });
    const stored = await preferences.get().catch(() => undefined);
    if (!stored?.hasSeenTour)
      await canvas.findByRole('dialog', { name: 'Tour of the editor' }, { timeout: 20_000 });
  },
};

/** With nothing in it, the editor offers a paragraph. Its markup is empty until something is typed. */
export const Empty = {};

/** It can be read, searched and copied. */
export const ReadOnly = {
  args: {
    readOnly: true,
    defaultValue:
      '<!-- wp:paragraph -->\n<p>This page has gone to <em>press</em>.</p>\n<!-- /wp:paragraph -->',
  },
};

/** Selecting a block shows its toolbar and its settings. */
export const CoverSettings = {
  tags: ['!autodocs'],
  parameters: { layout: 'fullscreen' },
  render: (args) => <FileEditor {...args} defaultValue={samplePost} registry={registry} />,
  async play({ canvasElement }) {
    const canvas = within(canvasElement);
    await opened(canvas);
    canvas.getByRole('group', { name: 'Cover' }).focus();
    await expect(await canvas.findByRole('toolbar', { name: 'Block tools' })).toBeVisible();
  },
};

const withTip = createRegistry();
registerCoreBlocks(withTip);
withTip.registerBlockType('acme/tip', {
  title: 'Tip',
  description: 'A word of advice, set apart from the text.',
  icon: Lightbulb,
  attributes: {
    text: { type: 'rich-text', source: 'rich-text', selector: 'p' },
    heading: { type: 'string', source: 'text', selector: 'strong', default: 'Tip' },
    isLoud: { type: 'boolean', default: false },
  },
  edit: function TipEdit({ attributes: { text, heading, isLoud }, setAttributes }) {
    const background = `var(--quoin-color-${isLoud ? 'accent-soft' : 'surface-sunken'})`;
    return (
      <div {...useBlockProps({ style: { padding: '1em 1.5em', borderRadius: 6, background } })}>
        <BlockControls group="block">
          <ToolbarButton isPressed={isLoud} onClick={() => setAttributes({ isLoud: !isLoud })}>
            Loud
          </ToolbarButton>
        </BlockControls>
        <InspectorControls>
          <TextControl
            label="Heading"
            value={heading}
            onChange={(next) => setAttributes({ heading: next })}
          />
        </InspectorControls>
        <strong>{heading}</strong>
        <RichText
          identifier="text"
          label="Tip text"
          value={text}
          onChange={(next) => setAttributes({ text: next })}
        />
      </div>
    );
  },
  save: ({ attributes }) => (
    <div {...useBlockProps.save()}>
      <strong>{attributes.heading}</strong>
      <RichText.Content tagName="p" value={attributes.text} />
    </div>
  ),
});

function WithMarkup(args) {
  const [markup, setMarkup] = useState(() =>
    withTip.serialize([withTip.createBlock('acme/tip', { text: 'Proof on cheap paper first.' })]),
  );
  return (
    <div style={{ display: 'grid', gap: 20 }}>
      <Editor {...args} registry={withTip} value={markup} onChange={setMarkup} />
      <BaseControl label="Markup" help="Change either one, and the other follows.">
        <textarea
          dir="ltr"
          rows={8}
          value={markup}
          style={{ fontFamily: 'var(--quoin-font-family-mono)' }}
          onChange={(event) => setMarkup(event.target.value)}
        />
      </BaseControl>
    </div>
  );
}

/** A block of your own, in a registry of its own, in a controlled editor. */
export const CustomBlock = { render: (args) => <WithMarkup {...args} /> };

/** Markup past the parser's limits is refused, and left as it is. */
export const PastTheLimits = {
  args: { defaultValue: '<!-- wp:group -->'.repeat(300) },
};
