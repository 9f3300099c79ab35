import type { Meta, StoryObj } from '@storybook/react-vite';
import { DatePicker, Flex } from 'quoin';

export default {
  title: 'Components/Dates/DatePicker',
  component: DatePicker,
  args: { label: 'Publish on', defaultValue: '2027-03-04' },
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
      ['Down, Alt+Down', 'In the input, opens the calendar.'],
      ['Left, Right, Up, Down', 'Moves by a day or a week.'],
      ['Home, End', 'Moves to the first or last day of the week.'],
      ['Page Up, Page Down', 'Moves by a month, or with Shift by a year.'],
      ['Enter, Space', 'Chooses the day.'],
      ['Escape', 'Closes the calendar, or takes refused text away.'],
    ],
  },
} satisfies Meta<typeof DatePicker>;

type Story = StoryObj<typeof DatePicker>;

/** Try typing `3/4/27`, `4 March 2027` or `tomorrow`. */
export const Default: Story = {};

/** The calendar can stand in the page. Limits and unavailable days hold for typing too. */
export const InlineWithLimits: Story = {
  args: {
    label: 'Delivery',
    inline: true,
    min: '2027-03-02',
    max: '2027-06-30',
    unavailableDates: ['2027-03-26', '2027-03-29'],
    events: [{ date: '2027-03-17' }],
  },
};

/** The nearest `lang` sets the order, the digits and the calendar. All three hold "2027-03-04". */
export const Locales: Story = {
  render: () => (
    <Flex direction="column" gap={5}>
      <div lang="de">
        <DatePicker label="Datum" defaultValue="2027-03-04" />
      </div>
      <div lang="th">
        <DatePicker label="วันที่" defaultValue="2027-03-04" />
      </div>
      <div lang="fa" dir="rtl">
        <DatePicker label="تاریخ" defaultValue="2027-03-04" />
      </div>
    </Flex>
  ),
};
