import type { Meta, StoryObj } from '@storybook/react-vite';
import { Flex, UnitControl } from 'quoin';

export default {
  title: 'Components/Design/UnitControl',
  component: UnitControl,
  args: { label: 'Width', help: 'Type a unit to pick it, as in 1.5em', defaultValue: '320px', min: 0 },
  decorators: [
    (Story) => (
      <div className="story-stack">
        <Story />
      </div>
    ),
  ],
  parameters: {
    keyboard: [
      ['Up, Down', 'Steps the number.'],
      ['Shift+Up, Shift+Down, Page Up, Page Down', 'Takes ten steps.'],
      ['Home, End', 'Sets the lowest or highest number, if there is one.'],
      ['Enter', 'Submits its form, or shows why the text is refused.'],
      ['Escape', 'Takes refused text away.'],
      ['Tab', 'Moves to the list of units.'],
    ],
  },
} satisfies Meta<typeof UnitControl>;

type Story = StoryObj<typeof UnitControl>;

export const Default: Story = {};

export const KeptAsWritten: Story = {
  args: { help: 'An expression stays until you type over it', defaultValue: 'calc(100% - 2rem)' },
};

export const Keywords: Story = {
  args: { help: 'A length, or auto', keywords: ['auto'], defaultValue: 'auto' },
};

export const States: Story = {
  render: () => (
    <Flex direction="column" gap={5}>
      <UnitControl label="Angle" defaultValue="45deg" units={[{ value: 'deg' }]} />
      <UnitControl label="Height" defaultValue="140vh" error="That is taller than the screen." />
      <UnitControl label="Gap" defaultValue="1.5rem" disabled />
    </Flex>
  ),
};
