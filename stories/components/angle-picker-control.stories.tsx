import type { Meta, StoryObj } from '@storybook/react-vite';
import { AnglePickerControl } from 'quoin';

const meta = {
  title: 'Components/Design/AnglePickerControl',
  component: AnglePickerControl,
  args: { label: 'Direction of the light', defaultValue: 135 },
  parameters: {
    keyboard: [
      ['↑, ↓', 'Turns by one step. With Shift, by ten.'],
      ['Home, End', 'Goes to 0° or 360°.'],
    ],
  },
} satisfies Meta<typeof AnglePickerControl>;
export default meta;

export const Default: StoryObj<typeof meta> = {};
