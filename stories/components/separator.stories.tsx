import type { Meta, StoryObj } from '@storybook/react-vite';
import { Flex, Link, Separator } from 'quoin';

export default {
  title: 'Components/Structure/Separator',
  component: Separator,
  parameters: { keyboard: [] },
} satisfies Meta<typeof Separator>;

type Story = StoryObj<typeof Separator>;

export const Default: Story = {
  render: (args) => (
    <Flex direction="column" gap={3}>
      <span>Everything that you have written.</span>
      <Separator {...args} />
      <Flex justify="start" gap={3}>
        <Link href="#posts">Posts</Link>
        <Separator orientation="vertical" isDecorative />
        <Link href="#pages">Pages</Link>
      </Flex>
    </Flex>
  ),
};
