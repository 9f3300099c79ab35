import type { Meta, StoryObj } from '@storybook/react-vite';
import { FontSizePicker } from 'quoin';

const fontSizes = [
  { name: 'Small', slug: 'small', size: '0.875rem' },
  { name: 'Medium', slug: 'medium', size: '1rem' },
  { name: 'Large', slug: 'large', size: '1.25rem' },
  { name: 'Display', slug: 'display', size: 'clamp(2rem, 5vw, 3rem)' },
];

export default {
  title: 'Components/Design/FontSizePicker',
  component: FontSizePicker,
  args: { label: 'Font size', fontSizes, defaultValue: '1.25rem' },
  decorators: [
    (Story) => (
      <div className="story-stack">
        <Story />
      </div>
    ),
  ],
  parameters: {
    keyboard: [
      ['Up, Down', 'Chooses a preset, or steps the custom size.'],
      ['Tab', 'Moves from the presets to the custom size, then to its unit.'],
    ],
  },
} satisfies Meta<typeof FontSizePicker>;

type Story = StoryObj<typeof FontSizePicker>;

export const Default: Story = {};

export const CustomSize: Story = {
  args: { defaultValue: '19px', help: 'Presets follow the theme when it changes' },
};

export const PresetsOnly: Story = { args: { disableCustomFontSizes: true } };
