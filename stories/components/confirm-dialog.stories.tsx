import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, ConfirmDialog } from 'quoin';
import { useState } from 'react';
import { userEvent, within } from 'storybook/test';

export default {
  title: 'Components/Overlays/ConfirmDialog',
  component: ConfirmDialog,
  args: {
    title: 'Publish this post?',
    children: 'Everyone will be able to read it.',
    confirmButtonText: 'Publish',
  },
  render: function Example(args) {
    const [isOpen, setOpen] = useState(false);
    const close = () => setOpen(false);
    return (
      <>
        <Button isDestructive={args.isDestructive} onClick={() => setOpen(true)}>
          {args.confirmButtonText}…
        </Button>
        <ConfirmDialog {...args} isOpen={isOpen} onConfirm={close} onCancel={close} />
      </>
    );
  },
  parameters: {
    keyboard: [
      ['Tab, Shift+Tab', 'Cycle through its buttons.'],
      [
        'Enter, Space',
        'Press the focused button: at first the one that agrees, unless that destroys something.',
      ],
      ['Escape', 'Cancels.'],
    ],
  },
} satisfies Meta<typeof ConfirmDialog>;

type Story = StoryObj<typeof ConfirmDialog>;

export const Default: Story = {};

/** Focus starts on Cancel, so that a stray Enter destroys nothing. */
export const Destructive: Story = {
  args: {
    title: 'Delete this post?',
    children: '“Setting type by hand” and its 12 comments will be deleted. This cannot be undone.',
    confirmButtonText: 'Delete',
    isDestructive: true,
  },
};

export const Open: Story = {
  ...Destructive,
  async play({ canvasElement }) {
    await userEvent.click(within(canvasElement).getByRole('button'));
    await within(canvasElement).findByRole('alertdialog');
  },
};
