import type { Meta, StoryObj } from '@storybook/react-vite';
import { ExternalLink } from 'quoin';

export default {
  title: 'Components/Navigation/ExternalLink',
  component: ExternalLink,
  parameters: {
    keyboard: [
      ['Tab', 'Reaches it.'],
      ['Enter', 'Opens it in a new tab.'],
    ],
  },
} satisfies Meta<typeof ExternalLink>;

type Story = StoryObj<typeof ExternalLink>;

export const Default: Story = {
  args: { href: 'https://www.w3.org/WAI/ARIA/apg/', children: 'ARIA Authoring Practices' },
};
