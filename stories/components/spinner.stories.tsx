import type { Meta, StoryObj } from '@storybook/react-vite';
import { Flex, Spinner } from 'quoin';

export default {
  title: 'Components/Feedback/Spinner',
  component: Spinner,
  parameters: { gallery: { story: 'WithText' }, keyboard: [] },
} satisfies Meta<typeof Spinner>;

type Story = StoryObj<typeof Spinner>;

export const Default: Story = { args: { label: 'Loading posts' } };

/** Beside text that says what is happening, it needs no label. */
export const WithText: Story = {
  render: () => (
    <Flex justify="start" wrap>
      <Spinner />
      <span>Saving the draft…</span>
    </Flex>
  ),
};
