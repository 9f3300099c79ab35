import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Disabled, Flex, Link, RangeControl, TextControl, ToggleControl } from 'quoin';
import { useState } from 'react';

export default {
  title: 'Components/Behaviours/Disabled',
  component: Disabled,
  parameters: { keyboard: [['Tab', 'Skips the controls and links in it.']] },
} satisfies Meta<typeof Disabled>;

type Story = StoryObj<typeof Disabled>;

export const Default: Story = {
  render: function Newsletter() {
    const [isOn, setOn] = useState(false);
    return (
      <Flex direction="column" gap={4} style={{ maxInlineSize: 360 }}>
        <ToggleControl label="Send a newsletter" checked={isOn} onChange={setOn} />
        <Disabled isDisabled={!isOn}>
          <Flex direction="column" gap={4}>
            <TextControl label="Subject" defaultValue="This week’s posts" />
            <RangeControl label="Posts in each" min={1} max={10} defaultValue={4} />
            <Flex>
              <Link href="#past">Past issues</Link>
              <Button>Send a test</Button>
            </Flex>
          </Flex>
        </Disabled>
      </Flex>
    );
  },
};
