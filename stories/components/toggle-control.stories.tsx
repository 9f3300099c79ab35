import type { Meta, StoryObj } from '@storybook/react-vite';
import { Flex, ToggleControl } from 'quoin';
import { useState } from 'react';

export default {
  title: 'Components/Choices/ToggleControl',
  component: ToggleControl,
  args: { label: 'Drop cap', help: 'Starts the paragraph with a large letter' },
  decorators: [
    (Story) => (
      <div className="story-stack">
        <Story />
      </div>
    ),
  ],
  parameters: {
    keyboard: [['Space, Enter', 'Turns it on or off.']],
  },
} satisfies Meta<typeof ToggleControl>;

type Story = StoryObj<typeof ToggleControl>;

export const Default: Story = {};

function Background() {
  const [isFixed, setIsFixed] = useState(true);
  return (
    <ToggleControl
      label="Fixed background"
      help={isFixed ? 'The picture stays still.' : 'The picture scrolls with the page.'}
      checked={isFixed}
      onChange={setIsFixed}
    />
  );
}

export const Controlled: Story = { render: () => <Background /> };

export const Disabled: Story = {
  render: () => (
    <Flex direction="column" gap={5}>
      <ToggleControl label="Autoplay" disabled />
      <ToggleControl label="Playback controls" disabled checked />
    </Flex>
  ),
};
