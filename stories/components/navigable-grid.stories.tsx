import type { Meta, StoryObj } from '@storybook/react-vite';
import { NavigableGrid } from 'quoin';
import { allSymbols, SymbolGrid } from '../support/symbols.js';

export default {
  title: 'Components/Navigation/NavigableGrid',
  component: NavigableGrid,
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
    <div className="story-card" style={{ inlineSize: 298, resize: 'horizontal', overflow: 'auto' }}>
      <SymbolGrid {...args} icons={Object.entries(allSymbols)} />
    </div>
  ),
};
