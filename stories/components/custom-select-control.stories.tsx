import type { Meta, StoryObj } from '@storybook/react-vite';
import { CircleCheck, CircleDashed, Clock, Lock } from 'lucide-react';
import { CustomSelectControl } from 'quoin';

export default {
  title: 'Components/Choices/CustomSelectControl',
  component: CustomSelectControl,
  decorators: [
    (Story) => (
      <div style={{ maxWidth: 320, minHeight: 280 }}>
        <Story />
      </div>
    ),
  ],
  parameters: {
    keyboard: [
      ['Enter, Space', 'Opens the list, or chooses the active option.'],
      ['Up, Down', 'Opens the list, or moves through the options.'],
      ['Home, End, Page Up, Page Down', 'Moves to the first or last option, or by ten.'],
      ['Letters', 'Moves to the next option whose name starts with them.'],
      ['Tab, Alt+Up', 'Chooses the active option, and closes the list.'],
      ['Escape', 'Closes the list, and keeps the value.'],
    ],
  },
} satisfies Meta<typeof CustomSelectControl>;

type Story = StoryObj<typeof CustomSelectControl>;

export const Default: Story = {
  render: () => (
    <CustomSelectControl
      label="Status"
      name="status"
      defaultValue="draft"
      options={[
        { key: 'draft', name: 'Draft', icon: CircleDashed, hint: 'Only you', group: 'Not public' },
        { key: 'private', name: 'Private', icon: Lock, hint: 'Editors', group: 'Not public' },
        { key: 'future', name: 'Scheduled', icon: Clock, disabled: true, group: 'Public' },
        { key: 'publish', name: 'Published', icon: CircleCheck, hint: 'Everyone', group: 'Public' },
      ]}
    />
  ),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('combobox'));
  },
};

/** An option's `style` and `className` go to its row. */
export const Styled: Story = {
  args: {
    label: 'Font size',
    showSelectedHint: true,
    options: [
      { key: 'small', name: 'Small', hint: '13px', style: { fontSize: 13 } },
      { key: 'medium', name: 'Medium', hint: '20px', style: { fontSize: 20 } },
      { key: 'large', name: 'Large', hint: '28px', style: { fontSize: 28 } },
    ],
  },
};

const people = Array.from({ length: 10_000 }, (_, index) => ({
  key: `${index + 1}`,
  name: `Member ${index + 1}`,
  content: (
    <>
      <div>Member {index + 1}</div>
      <small>member{index + 1}@example.org</small>
    </>
  ),
}));

/** `content` takes the place of the name in the list. Only the options in view are rendered. */
export const LongList: Story = {
  render: () => <CustomSelectControl label="Author" placeholder="Choose an author" options={people} />,
};
