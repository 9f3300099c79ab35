import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Popover } from 'quoin';
import { useState } from 'react';
import { userEvent, within } from 'storybook/test';

export default {
  title: 'Components/Overlays/Popover',
  component: Popover,
  args: { label: 'About quoins', placement: 'bottom-start' },
  render: function Example(args) {
    const [anchor, setAnchor] = useState<HTMLElement | null>(null);
    const close = () => setAnchor(null);
    return (
      <>
        <Button
          aria-haspopup="dialog"
          aria-expanded={Boolean(anchor)}
          onClick={(event) => setAnchor(anchor ? null : event.currentTarget)}
        >
          What is a quoin?
        </Button>
        {anchor && (
          <Popover {...args} anchor={anchor} onClose={close}>
            <p style={{ margin: '0 0 12px', maxInlineSize: 260 }}>
              A wedge that a printer tightens to lock the blocks of a page into their frame.
            </p>
            <Button size="small" onClick={close}>
              Got it
            </Button>
          </Popover>
        )}
      </>
    );
  },
  decorators: [
    (Story) => (
      <div style={{ minBlockSize: 180 }}>
        <Story />
      </div>
    ),
  ],
  parameters: {
    keyboard: [
      ['Tab, Shift+Tab', 'Cycle through its controls.'],
      ['Escape', 'Closes it, and returns focus to where it was.'],
    ],
  },
} satisfies Meta<typeof Popover>;

type Story = StoryObj<typeof Popover>;

export const Default: Story = {};

export const Open: Story = {
  async play({ canvasElement }) {
    await userEvent.click(within(canvasElement).getByRole('button'));
    await within(canvasElement).findByRole('dialog');
  },
};
