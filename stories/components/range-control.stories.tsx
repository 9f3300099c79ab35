import type { Meta, StoryObj } from '@storybook/react-vite';
import { Flex, RangeControl } from 'quoin';

export default {
  title: 'Components/Text and numbers/RangeControl',
  component: RangeControl,
  args: { label: 'Opacity', defaultValue: 60, suffix: '%', getValueText: (value) => `${value}%` },
  decorators: [
    (Story) => (
      <div className="story-stack">
        <Story />
      </div>
    ),
  ],
  parameters: {
    keyboard: [
      ['Arrow keys', 'Move it by a step.'],
      ['Page Up, Page Down', 'Move it by a larger step.'],
      ['Home, End', 'Set the lowest or highest number.'],
      ['Tab', 'Moves to the number field, then to Reset.'],
    ],
  },
} satisfies Meta<typeof RangeControl>;

type Story = StoryObj<typeof RangeControl>;

export const Default: Story = {};

export const Marks: Story = {
  render: () => (
    <Flex direction="column" gap={5}>
      <RangeControl label="Columns" min={1} max={6} marks defaultValue={3} />
      <RangeControl
        label="Spacing"
        max={3}
        defaultValue={1}
        withInputField={false}
        marks={['Compact', 'Snug', 'Roomy', 'Generous'].map((label, value) => ({ label, value }))}
      />
    </Flex>
  ),
};

export const Reset: Story = {
  render: () => (
    <RangeControl
      label="Zoom"
      help="Of the picture in its frame"
      min={1}
      max={3}
      step={0.1}
      defaultValue={1.8}
      allowReset
      resetFallbackValue={1}
    />
  ),
};

export const Disabled: Story = { args: { disabled: true } };
