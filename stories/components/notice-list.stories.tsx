import type { Meta, StoryObj } from '@storybook/react-vite';
import { NoticeList } from 'quoin';

export default {
  title: 'Components/Feedback/NoticeList',
  component: NoticeList,
  parameters: {
    keyboard: [
      ['Tab', 'Visits the actions and the dismiss button of each notice.'],
      ['Enter, Space', 'On a dismiss button, removes the notice and moves focus to the next.'],
    ],
  },
} satisfies Meta<typeof NoticeList>;

type Story = StoryObj<typeof NoticeList>;

export const Default: Story = {
  args: {
    style: { maxInlineSize: 520 },
    notices: [
      { id: 'plan', content: 'Your plan renews on Monday.', isDismissible: false },
      { id: 'alt', status: 'warning', content: 'Two pictures have no description.' },
      {
        id: 'saved',
        status: 'success',
        content: 'The post is published.',
        actions: [{ label: 'View it', url: '#post' }],
      },
    ],
  },
};
