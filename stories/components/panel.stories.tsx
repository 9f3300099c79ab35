import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Panel, PanelBody, PanelHeader, PanelRow, TextControl } from 'quoin';
import { useState } from 'react';

export default {
  title: 'Components/Structure/Panel',
  component: Panel,
  subcomponents: { PanelBody, PanelHeader, PanelRow },
  parameters: {
    keyboard: [
      ['Tab', 'Visits each heading, and the controls of open sections.'],
      ['Enter, Space', 'Open or close the section.'],
      ['↓, ↑', 'On a heading: the next or previous heading, round the ends.'],
      ['Home, End', 'On a heading: the first or last heading.'],
    ],
  },
} satisfies Meta<typeof Panel>;

type Story = StoryObj<typeof Panel>;

export const Default: Story = {
  args: { header: 'Post' },
  render: (args) => (
    <Panel {...args} style={{ maxInlineSize: 320 }}>
      <PanelBody title="Summary" headingLevel={3}>
        <PanelRow>
          Visibility <Button size="small">Make private</Button>
        </PanelRow>
        <TextControl label="Slug" defaultValue="setting-type" />
      </PanelBody>
      <PanelBody title="Tags" headingLevel={3} initialOpen={false}>
        <TextControl label="New tag" />
      </PanelBody>
      <PanelBody title="Excerpt" headingLevel={3} initialOpen={false}>
        <TextControl label="Excerpt" help="Shown in lists of posts." />
      </PanelBody>
    </Panel>
  ),
};

const answers = {
  'What is a quoin?': 'A wedge that locks the blocks of a page into their frame.',
  'What is a chase?': 'The iron frame that the quoins press against.',
  'What is a forme?': 'The whole page, locked up and ready to print.',
};

/** With `opened` and `onToggle`, the owner can keep one section open at a time. */
export const OneAtATime: Story = {
  render: function OneAtATime(args) {
    const [open, setOpen] = useState('What is a quoin?');
    return (
      <Panel {...args} style={{ maxInlineSize: 420 }}>
        {Object.entries(answers).map(([question, answer]) => (
          <PanelBody
            key={question}
            title={question}
            opened={open === question}
            onToggle={(opened) => setOpen(opened ? question : '')}
          >
            <div>{answer}</div>
          </PanelBody>
        ))}
      </Panel>
    );
  },
};
