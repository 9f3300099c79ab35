import type { Meta, StoryObj } from '@storybook/react-vite';
import { GradientPicker } from 'quoin';

const gradients = [
  { name: 'Dawn', slug: 'dawn', gradient: 'linear-gradient(135deg, #f7d9a8, #e8806a 55%, #7a3f8c)' },
  { name: 'Harbour', slug: 'harbour', gradient: 'linear-gradient(to right, #8fd0c4, #1f4e79)' },
  { name: 'Lamp', slug: 'lamp', gradient: 'radial-gradient(#fff3c4, #f2a230)' },
];

const meta = {
  title: 'Components/Design/GradientPicker',
  component: GradientPicker,
  args: { label: 'Background', gradients, style: { maxWidth: 320 } },
  parameters: {
    keyboard: [
      ['Arrows', 'Among the presets: moves, without choosing. Enter or Space chooses.'],
      ['Arrows, Page Up, Page Down, Home, End', 'On a stop: moves it. With Shift, an arrow moves it by ten.'],
      ['Space', 'On a stop: selects it.'],
      ['Enter', 'On a stop: selects it, and goes to its colour.'],
      ['Delete, Backspace', 'On a stop: removes it.'],
    ],
  },
} satisfies Meta<typeof GradientPicker>;
export default meta;
type Story = StoryObj<typeof GradientPicker>;

export const Default: Story = {
  args: { defaultValue: 'linear-gradient(135deg, #f7d9a8, #e8806a 55%, #7a3f8c)' },
};

/** A gradient that the bar cannot show is kept as it is. */
export const Kept: Story = { args: { defaultValue: 'conic-gradient(from 90deg, gold, tomato, gold)' } };
