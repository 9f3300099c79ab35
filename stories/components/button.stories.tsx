import type { Meta, StoryObj } from '@storybook/react-vite';
import { ArrowRight, Download, Pin, Trash2 } from 'lucide-react';
import { Button, Flex } from 'quoin';
import { useState } from 'react';

export default {
  title: 'Components/Actions/Button',
  component: Button,
  args: { children: 'Publish', variant: 'primary' },
  parameters: {
    gallery: { story: 'Variants' },
    keyboard: [['Enter, Space', 'Presses the button. A link follows on Enter alone.']],
  },
} satisfies Meta<typeof Button>;

type Story = StoryObj<typeof Button>;

export const Default: Story = {};

export const Variants: Story = {
  render: () => (
    <Flex justify="start" wrap>
      <Button variant="primary">Primary</Button>
      <Button variant="secondary">Secondary</Button>
      <Button variant="tertiary">Tertiary</Button>
      <Button variant="link">Link</Button>
    </Flex>
  ),
};

const states = [{ isDestructive: true }, { disabled: true }, { size: 'small' }] as const;

export const States: Story = {
  render: () => (
    <Flex direction="column" gap={5}>
      {states.map((state, row) => (
        <Flex key={row} justify="start" wrap>
          <Button variant="primary" {...state}>
            Primary
          </Button>
          <Button variant="secondary" {...state}>
            Secondary
          </Button>
          <Button variant="tertiary" {...state}>
            Tertiary
          </Button>
          <Button variant="link" {...state}>
            Link
          </Button>
        </Flex>
      ))}
    </Flex>
  ),
};

export const WithIcons: Story = {
  render: () => (
    <Flex justify="start" wrap>
      <Button icon={Download}>Download</Button>
      <Button icon={Trash2} isDestructive>
        Delete
      </Button>
      <Button icon={ArrowRight} iconPosition="right" variant="tertiary" href="#next" target="_self">
        Read on
      </Button>
    </Flex>
  ),
};

export const Pressed: Story = {
  render: function Pressed() {
    const [pinned, setPinned] = useState(true);
    return (
      <Button icon={Pin} isPressed={pinned} onClick={() => setPinned(!pinned)}>
        Pin to top
      </Button>
    );
  },
};

export const Busy: Story = { args: { isBusy: true, children: 'Publishing…' } };
