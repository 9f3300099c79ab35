import type { Meta, StoryObj } from '@storybook/react-vite';
import { ColorPalette } from 'quoin';
import { userEvent, within } from 'storybook/test';

const theme = [
  { name: 'Ink', slug: 'ink', color: '#1b1917' },
  { name: 'Paper', slug: 'paper', color: '#ffffff' },
  { name: 'Harbour', slug: 'harbour', color: '#1f4e79' },
  { name: 'Sea glass', slug: 'sea-glass', color: '#8fd0c4' },
  { name: 'Gorse', slug: 'gorse', color: '#f2c230' },
  { name: 'Brick', slug: 'brick', color: '#b5482f' },
];
const recent = ['#5b2a86', '#f7b6c8', '#2e7d32', '#8a8a8a', '#0066ff66'].map((color) => ({ color }));

export default {
  title: 'Components/Design/ColorPalette',
  component: ColorPalette,
  args: { label: 'Text colour', colors: theme, defaultValue: '#1f4e79' },
  decorators: [
    (Story) => (
      <div className="story-stack">
        <Story />
      </div>
    ),
  ],
  parameters: {
    keyboard: [
      ['Arrows', 'Moves among the colours, without choosing.'],
      ['Home, End', 'Moves to the first or last colour.'],
      ['A letter', 'Moves to the next colour whose name starts with it.'],
      ['Enter, Space', 'Chooses the colour.'],
      ['Arrows, Page Up, Page Down, Home, End', 'In the area or on a slider: mixes the custom colour.'],
      ['Escape', 'Closes the custom colour.'],
    ],
  },
} satisfies Meta<typeof ColorPalette>;

type Story = StoryObj<typeof ColorPalette>;

export const Default: Story = {};

export const Grouped: Story = {
  args: {
    label: 'Background',
    help: 'Colours with no name of their own are described',
    defaultValue: '#fff',
    colors: [
      { name: 'Theme', colors: theme },
      { name: 'Recent', colors: recent },
    ],
  },
};

export const Open: Story = {
  args: { label: 'Overlay', defaultValue: '#7a3fb0cc', enableAlpha: true },
  play: ({ canvasElement }) => userEvent.click(within(canvasElement).getByRole('button', { name: 'Custom' })),
};

export const Disabled: Story = { args: { disabled: true } };
