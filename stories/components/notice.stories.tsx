import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Flex, Notice } from 'quoin';
import { useState } from 'react';

export default {
  title: 'Components/Feedback/Notice',
  component: Notice,
  decorators: [
    (Story) => (
      <div className="story-stack" style={{ maxInlineSize: 520, gap: 12 }}>
        <Story />
      </div>
    ),
  ],
  parameters: {
    gallery: { story: 'Statuses' },
    keyboard: [
      ['Tab', 'Visits its actions, then the button that dismisses it.'],
      ['Enter, Space', 'On that button: dismiss it, and return focus to where it came from.'],
    ],
  },
} satisfies Meta<typeof Notice>;

type Story = StoryObj<typeof Notice>;

export const Default: Story = {
  args: { status: 'info', children: 'This post is scheduled for Friday at 09:00.' },
};

export const Statuses: Story = {
  render: () => (
    <Flex direction="column" gap={3}>
      <Notice>This post is scheduled for Friday at 09:00.</Notice>
      <Notice status="success">The post is published.</Notice>
      <Notice status="warning">Two images have no alternative text.</Notice>
      <Notice status="error">The post was not saved, because you are offline.</Notice>
    </Flex>
  ),
};

export const WithActions: Story = {
  render: function WithActions() {
    const [isShown, setShown] = useState(true);
    const hide = () => setShown(false);
    return (
      <Flex direction="column" gap={3}>
        {isShown && (
          <Notice
            status="warning"
            onRemove={hide}
            actions={[
              { label: 'Restore it', onClick: hide },
              { label: 'Keep this one', variant: 'link', onClick: hide },
            ]}
          >
            This browser holds a newer copy of the post than the one that is open.
          </Notice>
        )}
        <div>
          <Button onClick={() => setShown(true)}>Check for copies</Button>
        </div>
      </Flex>
    );
  },
};
