import type { Meta, StoryObj } from '@storybook/react-vite';
import { RadioControl } from 'quoin';

export default {
  title: 'Components/Choices/RadioControl',
  component: RadioControl,
  args: {
    label: 'Show in feeds',
    defaultValue: 'full',
    options: [
      { label: 'Full text', value: 'full' },
      { label: 'Excerpt', value: 'excerpt' },
    ],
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
      ['Tab', 'Moves to the chosen option, then out of the group.'],
      ['Arrow keys', 'Choose the next or previous option.'],
      ['Space', 'Chooses the focused option.'],
    ],
  },
} satisfies Meta<typeof RadioControl>;

type Story = StoryObj<typeof RadioControl>;

export const Default: Story = {};

export const Descriptions: Story = {
  args: {
    label: 'Visibility',
    defaultValue: 'public',
    options: [
      { label: 'Public', value: 'public', description: 'Anyone can read it.' },
      { label: 'Private', value: 'private', description: 'Only editors can read it.' },
      { label: 'Members', value: 'members', description: 'This site has no members.', disabled: true },
    ],
  },
};

export const Required: Story = {
  args: { defaultValue: null, required: true, error: 'Choose what feeds show.' },
};
