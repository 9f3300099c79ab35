import type { Meta, StoryObj } from '@storybook/react-vite';
import { Avatar, Flex } from 'quoin';
import { balloon } from '../pictures/index.js';

export default {
  title: 'Components/Structure/Avatar',
  component: Avatar,
  parameters: {
    gallery: { story: 'Initials' },
    keyboard: [],
  },
} satisfies Meta<typeof Avatar>;

type Story = StoryObj<typeof Avatar>;

export const Default: Story = { args: { name: 'Travel desk', src: balloon, size: 'large' } };

/** With no picture, or one that fails, it shows initials. */
export const Initials: Story = {
  render: () => (
    <Flex justify="start" wrap>
      <Avatar name="Travel desk" size="large" />
      <Avatar name="équipe photo" />
      <Avatar name="Отдел новостей" />
      <Avatar name="編集部" />
      <Avatar name="فريق تحرير" />
      <Avatar name="समाचार कक्ष" />
      <Avatar name="night.shift@example.com" size="small" />
      <Avatar name="" size="small" />
    </Flex>
  ),
};
