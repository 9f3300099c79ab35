import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Flex, Snackbar, SnackbarList, type SnackbarListNotice } from 'quoin';
import { useRef, useState } from 'react';
import { userEvent, within } from 'storybook/test';

export default {
  title: 'Components/Feedback/Snackbar',
  component: Snackbar,
  subcomponents: { SnackbarList },
  render: function Example() {
    const [notices, setNotices] = useState<SnackbarListNotice[]>([]);
    const count = useRef(0);
    function add(notice: Omit<SnackbarListNotice, 'id'>) {
      const id = String(++count.current);
      setNotices((others) => [...others, { id, ...notice }]);
    }
    const undo = { label: 'Undo', onClick: () => add({ content: 'Post restored.' }) };
    return (
      <Flex direction="column" gap={5}>
        <Flex justify="start" wrap>
          <Button onClick={() => add({ content: 'Draft saved.', status: 'success' })}>Save</Button>
          <Button onClick={() => add({ content: 'Post moved to the trash.', actions: [undo] })}>Trash</Button>
          <Button onClick={() => add({ content: 'Not published: you are offline.', status: 'error' })}>
            Publish
          </Button>
        </Flex>
        <div>Only the first goes by itself. F8 moves focus to the newest, and back.</div>
        <SnackbarList
          notices={notices}
          onRemove={(gone) => setNotices((all) => all.filter(({ id }) => id !== gone))}
        />
      </Flex>
    );
  },
  parameters: {
    keyboard: [
      ['F8', 'Goes to the newest message of a `SnackbarList`, and back. `shortcut` changes the key.'],
      ['Tab', 'Visits the buttons of each message.'],
      ['Escape', 'Dismisses the focused message. Focus goes to another, or back to where it was.'],
    ],
  },
} satisfies Meta<typeof Snackbar>;

type Story = StoryObj<typeof Snackbar>;

export const Default: Story = {};

export const Open: Story = {
  async play({ canvasElement }) {
    const canvas = within(canvasElement);
    for (const name of ['Save', 'Trash', 'Publish'])
      await userEvent.click(canvas.getByRole('button', { name }));
    await canvas.findByRole('region', { name: 'Notifications' });
  },
};
