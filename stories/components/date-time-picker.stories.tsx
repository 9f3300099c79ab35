import type { Meta, StoryObj } from '@storybook/react-vite';
import { DateTimePicker } from 'quoin';

export default {
  title: 'Components/Dates/DateTimePicker',
  component: DateTimePicker,
  args: { label: 'Publish at', timeZone: 'America/New_York', defaultValue: '2027-03-04T21:30:00-05:00' },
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
      ['Tab', 'Moves from the calendar to the time.'],
      ['Escape', 'Closes the calendar, or takes refused text away.'],
    ],
  },
} satisfies Meta<typeof DateTimePicker>;

type Story = StoryObj<typeof DateTimePicker>;

/** Try typing `3/14/2027 2:30 am`, a time that New York's clocks skip. */
export const Default: Story = {};

/** When the clocks go back an hour happens twice, and the user says which is meant. */
export const RepeatedHour: Story = { args: { defaultValue: '2027-11-07T01:30:00-05:00', inline: true } };
