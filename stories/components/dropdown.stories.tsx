import type { Meta, StoryObj } from '@storybook/react-vite';
import { Link } from 'lucide-react';
import { Button, Dropdown, Flex, TextControl } from 'quoin';
import { userEvent, within } from 'storybook/test';

export default {
  title: 'Components/Overlays/Dropdown',
  component: Dropdown,
  render: (args) => (
    <Dropdown
      {...args}
      renderToggle={({ onToggle }) => (
        <Button icon={Link} onClick={onToggle}>
          Permalink
        </Button>
      )}
      renderContent={({ onClose }) => (
        <Flex direction="column" gap={3} style={{ inlineSize: 250 }}>
          <TextControl label="Slug" help="The last part of the address." defaultValue="locking-up" />
          <div>
            <Button variant="primary" onClick={onClose}>
              Done
            </Button>
          </div>
        </Flex>
      )}
    />
  ),
  decorators: [
    (Story) => (
      <div style={{ minBlockSize: 220 }}>
        <Story />
      </div>
    ),
  ],
  parameters: {
    keyboard: [
      ['Enter, Space', 'On the button: opens the popover and focuses its first control.'],
      ['Tab, Shift+Tab', 'Cycle through the popover.'],
      ['Escape', 'Closes it, and returns focus to the button.'],
    ],
  },
} satisfies Meta<typeof Dropdown>;

type Story = StoryObj<typeof Dropdown>;

export const Default: Story = {};

export const Open: Story = {
  async play({ canvasElement }) {
    await userEvent.click(within(canvasElement).getByRole('button'));
    await within(canvasElement).findByRole('dialog');
  },
};
