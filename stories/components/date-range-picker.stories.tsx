import type { Meta, StoryObj } from '@storybook/react-vite';
import { DateRangePicker } from 'quoin';

export default {
  title: 'Components/Dates/DateRangePicker',
  component: DateRangePicker,
  args: { label: 'Stay', defaultValue: { start: '2027-03-04', end: '2027-03-10' } },
  // A half-typed limit would throw.
  argTypes: {
    min: { control: 'select', options: [undefined, '2027-01-01', '2027-03-02'] },
    max: { control: 'select', options: [undefined, '2027-06-30', '2027-12-31'] },
    timeZone: {
      control: 'select',
      options: [undefined, 'America/New_York', 'Europe/Paris', 'Asia/Kathmandu', 'UTC', 'local'],
    },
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
      ['Down, Alt+Down', 'In the input, opens the calendar, which has the keys of `DatePicker`.'],
      ['Enter, Space', 'Chooses one end of the range, and then the other.'],
      ['Escape', 'Drops a half-made range, closes the calendar, or takes refused text away.'],
    ],
  },
} satisfies Meta<typeof DateRangePicker>;

type Story = StoryObj<typeof DateRangePicker>;

export const Default: Story = {};

/** Once one end is chosen, the days beyond an unavailable one are off. */
export const UnavailableDays: Story = {
  args: { inline: true, unavailableDates: ['2027-03-18', '2027-03-19'] },
};
