import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, CheckboxControl, Drawer, Flex, Link, TextControl } from 'quoin';
import { useState } from 'react';
import { userEvent, within } from 'storybook/test';

export default {
  title: 'Components/Overlays/Drawer',
  component: Drawer,
  parameters: {
    keyboard: [
      ['Enter, Space', 'On its button, opens it.'],
      ['Tab, Shift+Tab', 'Cycle through its controls.'],
      ['Escape', 'Closes it, and returns focus to its button.'],
    ],
  },
} satisfies Meta<typeof Drawer>;

type Story = StoryObj<typeof Drawer>;

export const Default: Story = {
  args: { side: 'end', size: 'medium' },
  render: function Filters({ side, size }) {
    const [isOpen, setOpen] = useState(false);
    return (
      <Drawer
        title="Filter posts"
        side={side}
        size={size}
        trigger={<Button>Filter</Button>}
        open={isOpen}
        onToggle={setOpen}
        footer={
          <Button variant="primary" onClick={() => setOpen(false)}>
            Show posts
          </Button>
        }
      >
        <Flex direction="column" gap={4}>
          <TextControl label="Title contains" />
          <CheckboxControl label="Only my posts" defaultChecked />
          <CheckboxControl label="Include drafts" />
        </Flex>
      </Drawer>
    );
  },
  play: ({ canvasElement }) => userEvent.click(within(canvasElement).getByRole('button', { name: 'Filter' })),
};

/** It takes no functions here, so a Server Component can render it. */
export const Navigation: Story = {
  render: () => (
    <Drawer title="Menu" side="start" size="small" trigger={<Button>Menu</Button>} shouldCloseOnLink>
      <Flex as="nav" aria-label="Sections" direction="column" gap={4}>
        <Link href="#posts" variant="plain">
          Posts
        </Link>
        <Link href="#media" variant="plain">
          Media
        </Link>
        <Link href="#settings" variant="plain">
          Settings
        </Link>
      </Flex>
    </Drawer>
  ),
};
