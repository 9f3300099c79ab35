import type { Meta, StoryObj } from '@storybook/react-vite';
import { TimePicker } from 'quoin';

export default {
  title: 'Components/Dates/TimePicker',
  component: TimePicker,
  args: { label: 'Starts at', defaultValue: '21:30' },
  // A half-typed limit would throw.
  argTypes: {
    min: { control: 'select', options: [undefined, '09:00', '22:00'] },
    max: { control: 'select', options: [undefined, '02:00', '17:00'] },
  },
  decorators: [
    (Story) => (
      <div className="story-stack">
        <Story />
      </div>
    ),
  ],
  parameters: {
    keyboard: [
      ['Down, Alt+Down', 'In the input, opens the list.'],
      ['Up, Down, Home, End', 'Moves through the times.'],
      ['Enter, Space', 'Chooses the time.'],
      ['Escape', 'Closes the list, or takes refused text away.'],
    ],
  },
} satisfies Meta<typeof TimePicker>;

type Story = StoryObj<typeof TimePicker>;

/** Try typing `9pm` or `21.30`. */
export const Default: Story = {};

/** Within these limits, a typed `2:30` can only be in the afternoon. */
export const OfficeHours: Story = {
  args: { defaultValue: '09:00', min: '09:00', max: '17:00', minuteStep: 15 },
};
