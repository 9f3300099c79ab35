import type { Meta, StoryObj } from '@storybook/react-vite';
import { Highlighter } from 'lucide-react';
import { Flex } from 'quoin';
import { registerFormatType, RichText, unregisterFormatType } from 'quoin/rich-text';
import { useId, useState } from 'react';
import { expect, userEvent, within } from 'storybook/test';

const sample =
  'A <strong>quoin</strong> is the wedge that locks a printer&#8217;s type into its <em>chase</em>. ' +
  'Read <a href="https://example.com/letterpress">how a page is locked up</a>, or run <code>npm start</code>.';

export default {
  title: 'Components/Text and numbers/RichText',
  component: RichText,
  args: { label: 'Summary', placeholder: 'Write a summary…', defaultValue: sample },
  argTypes: { tagName: { control: 'select', options: ['div', 'p', 'h2', 'blockquote'] } },
  decorators: [
    (Story) => (
      <div
        className="story-stack"
        style={{ maxInlineSize: 520, gap: 8, paddingBlockStart: 48, fontSize: '1rem' }}
      >
        <Story />
      </div>
    ),
  ],
  parameters: {
    keyboard: [
      ['Mod+B, Mod+I', 'Bold, italic. Mod is Command on a Mac and Ctrl elsewhere.'],
      ['Mod+E, Mod+Shift+X', 'Inline code, strikethrough.'],
      ['Mod+, and Mod+.', 'Subscript, superscript.'],
      ['Mod+K, Mod+Shift+K', 'Opens the link form; removes the link.'],
      ['Enter, Shift+Enter', 'Breaks the line.'],
      ['Mod+Z, Mod+Shift+Z', 'Undo, redo.'],
      ['Alt+F10', 'Moves to the toolbar, as Tab does.'],
      ['Escape', 'From the toolbar or the link form, returns to the same selection.'],
    ],
  },
} satisfies Meta<typeof RichText>;

type Story = StoryObj<typeof RichText>;

export const Default: Story = {};

export const Empty: Story = { args: { defaultValue: '' } };

export const Heading: Story = {
  args: {
    label: 'Title',
    tagName: 'h2',
    placeholder: 'Add a title',
    defaultValue: 'A night at the <em>lighthouse</em>',
    allowedFormats: ['core/italic'],
  },
};

function WithSource() {
  const id = useId();
  const [value, setValue] = useState(
    "Letter&shy;press is <B>slow</B> &amp; <abbr title='oh so'>o.s.</abbr> satisfying.<!-- check this --><br/>Edit a word, and watch the rest.",
  );
  return (
    <Flex direction="column">
      <span id={id}>Caption</span>
      <RichText aria-labelledby={id} value={value} onChange={setValue} />
      <code dir="ltr" style={{ fontSize: '0.8125rem', overflowWrap: 'anywhere' }}>
        {value}
      </code>
    </Flex>
  );
}

/** Entities, comments and unknown elements stay as they were written. */
export const KeepsItsSource: Story = { render: () => <WithSource /> };

export const ReadOnly: Story = { args: { readOnly: true } };

export const Toolbar: Story = {
  async play({ canvasElement }) {
    const canvas = within(canvasElement);
    canvas.getByRole('textbox').focus();
    await expect(await canvas.findByRole('toolbar')).toBeInTheDocument();
  },
};

export const LinkForm: Story = {
  async play(context) {
    await Toolbar.play?.(context);
    const canvas = within(context.canvasElement);
    await userEvent.click(canvas.getByRole('button', { name: 'Link' }));
    await expect(await canvas.findByRole('dialog')).toBeInTheDocument();
  },
};

/** `registerFormatType` adds a format to the toolbar's menu. */
export const CustomFormat: Story = {
  args: { defaultValue: 'Select some words and <mark>highlight</mark> them from the menu.' },
  beforeEach() {
    registerFormatType('example/highlight', { title: 'Highlight', tagName: 'mark', icon: <Highlighter /> });
    return () => unregisterFormatType('example/highlight');
  },
};

/** `RichText.Content` shows a value, sanitised. */
export const Content: Story = {
  render: () => <RichText.Content tagName="p" value={sample.replace(/<\/?a\b.*?>/g, '')} />,
};
