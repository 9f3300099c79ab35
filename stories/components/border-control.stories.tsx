import type { Meta, StoryObj } from '@storybook/react-vite';
import { BorderControl } from 'quoin';

const meta = {
  title: 'Components/Design/BorderControl',
  component: BorderControl,
  args: {
    label: 'Border',
    width: 'min(100%, 20rem)',
    colors: [
      { name: 'Ink', color: '#1b1917' },
      { name: 'Harbour', color: '#1f4e79' },
      { name: 'Brick', color: '#b5482f' },
    ],
    defaultValue: { color: '#b5482f', style: 'dashed', width: '2px' },
  },
  parameters: {
    keyboard: [
      ['Enter, Space', 'On the swatch: opens the colours.'],
      ['Escape', 'Closes the colours.'],
      ['↑, ↓', 'Steps the width.'],
    ],
  },
} satisfies Meta<typeof BorderControl>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

export const WithSlider: Story = { args: { withSlider: true, enableStyle: false } };
