import type { Meta, StoryObj } from '@storybook/react-vite';
import { Flex, ProgressBar } from 'quoin';
import { useId } from 'react';

export default {
  title: 'Components/Feedback/ProgressBar',
  component: ProgressBar,
  decorators: [
    (Story) => (
      <div className="story-stack" style={{ gap: 8 }}>
        <Story />
      </div>
    ),
  ],
  parameters: { keyboard: [] },
} satisfies Meta<typeof ProgressBar>;

type Story = StoryObj<typeof ProgressBar>;

export const Default: Story = { args: { label: 'Uploading', value: 60 } };

export const Indeterminate: Story = { args: { label: 'Preparing the export' } };

export const WithVisibleLabel: Story = {
  render: function WithVisibleLabel() {
    const id = useId();
    return (
      <Flex direction="column">
        <span id={id}>Importing posts</span>
        <ProgressBar aria-labelledby={id} aria-valuetext="18 of 24" value={18} max={24} />
        <div>18 of 24</div>
      </Flex>
    );
  },
};
