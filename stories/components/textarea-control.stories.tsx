import type { Meta, StoryObj } from '@storybook/react-vite';
import { Flex, TextareaControl } from 'quoin';
import { useState } from 'react';

export default {
  title: 'Components/Text and numbers/TextareaControl',
  component: TextareaControl,
  args: {
    label: 'Excerpt',
    help: 'Shown in lists of posts',
    defaultValue: 'The lamp is lit at dusk, and the stairs are climbed every four hours until dawn.',
  },
  decorators: [
    (Story) => (
      <div className="story-stack">
        <Story />
      </div>
    ),
  ],
  parameters: {
    keyboard: [
      ['Tab', 'Moves to the field.'],
      ['Enter', 'Starts a new line.'],
    ],
  },
} satisfies Meta<typeof TextareaControl>;

type Story = StoryObj<typeof TextareaControl>;

export const Default: Story = {};

function Summary() {
  const [text, setText] = useState(
    'A night on the rock, from the lighting of the lamp to the first boat of the morning.',
  );
  const excess = text.length - 60;
  return (
    <TextareaControl
      label="Summary"
      help="Up to 60 characters"
      rows={3}
      value={text}
      onChange={setText}
      error={excess > 0 && `Shorten it by ${excess}.`}
    />
  );
}

export const Validated: Story = { render: () => <Summary /> };

export const States: Story = {
  render: () => (
    <Flex direction="column" gap={5}>
      <TextareaControl label="Licence" rows={2} readOnly value="Free to share, with credit." />
      <TextareaControl label="Reply" rows={2} disabled value="Comments are closed." />
    </Flex>
  ),
};
