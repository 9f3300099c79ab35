import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Anchor,
  Bird,
  Cloud,
  Compass,
  Feather,
  Flame,
  Flower,
  Leaf,
  Moon,
  Mountain,
  Sailboat,
  Snowflake,
  Sun,
} from 'lucide-react';
import { IconButton, NavigableGrid } from 'quoin';

const symbols = {
  Anchor,
  Bird,
  Cloud,
  Compass,
  Feather,
  Flame,
  Flower,
  Leaf,
  Moon,
  Mountain,
  Sailboat,
  Snowflake,
  Sun,
};

export default {
  title: 'Components/Navigation/NavigableGrid',
  component: NavigableGrid,
  args: { label: 'Symbols' },
  parameters: {
    keyboard: [
      ['Tab', 'Enters on the item last used, and leaves.'],
      ['→, ←', 'The next or previous item, from row to row. Mirrored in RTL.'],
      ['↓, ↑', 'The nearest item of the row below or above.'],
      ['Home, End', 'The first or last item of the row. With Ctrl, of the grid.'],
      ['Page Up, Page Down', 'The top or bottom of the column.'],
    ],
  },
} satisfies Meta<typeof NavigableGrid>;

type Story = StoryObj<typeof NavigableGrid>;

/** Drag the corner to change how the items wrap: the arrows follow. */
export const Default: Story = {
  render: (args) => (
    <div style={{ inlineSize: 240, maxInlineSize: '100%', resize: 'horizontal', overflow: 'auto' }}>
      <NavigableGrid {...args} style={{ display: 'flex', flexWrap: 'wrap', gap: 8, padding: 4 }}>
        {Object.entries(symbols).map(([name, icon]) => (
          <IconButton key={name} icon={icon} label={name} variant="secondary" />
        ))}
      </NavigableGrid>
    </div>
  ),
};
