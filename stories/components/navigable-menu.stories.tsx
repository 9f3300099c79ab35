import type { Meta, StoryObj } from '@storybook/react-vite';
import { FileText, Image, MessageSquare, Settings } from 'lucide-react';
import { Button, MenuItem, NavigableMenu } from 'quoin';

export default {
  title: 'Components/Navigation/NavigableMenu',
  component: NavigableMenu,
  args: { label: 'Site' },
  parameters: {
    keyboard: [
      ['Tab', 'Enters on the selected item, else the one last used, and leaves.'],
      ['↓, ↑', 'The next or previous item, unless it is horizontal.'],
      ['→, ←', 'The next or previous item, unless it is vertical. Mirrored in RTL.'],
      ['Home, End', 'The first or last item.'],
      ['Letters', 'The next item whose name starts with them.'],
    ],
  },
} satisfies Meta<typeof NavigableMenu>;

type Story = StoryObj<typeof NavigableMenu>;

export const Default: Story = {
  render: (args) => (
    <NavigableMenu {...args} style={{ maxInlineSize: 220 }}>
      <MenuItem icon={FileText}>Posts</MenuItem>
      <MenuItem icon={Image}>Media</MenuItem>
      <MenuItem icon={MessageSquare} disabled>
        Comments
      </MenuItem>
      <MenuItem icon={Settings}>Settings</MenuItem>
    </NavigableMenu>
  ),
};

export const Horizontal: Story = {
  args: { label: 'Views', orientation: 'horizontal', role: 'menubar' },
  render: (args) => (
    <NavigableMenu {...args} style={{ display: 'flex', flexWrap: 'wrap', gap: 8 }}>
      {['Day', 'Week', 'Month', 'Year'].map((view) => (
        <Button key={view} role="menuitem">
          {view}
        </Button>
      ))}
    </NavigableMenu>
  ),
};
