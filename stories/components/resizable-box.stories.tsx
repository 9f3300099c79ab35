import type { Meta, StoryObj } from '@storybook/react-vite';
import { ResizableBox } from 'quoin';

export default {
  title: 'Components/Structure/ResizableBox',
  component: ResizableBox,
  args: {
    label: 'Map',
    defaultSize: { width: 240, height: 150 },
    minWidth: 120,
    minHeight: 80,
    maxWidth: '100%',
    maxHeight: 320,
    children: (
      <div
        style={{
          height: '100%',
          display: 'grid',
          placeItems: 'center',
          borderRadius: 'var(--quoin-radius-large)',
          background: 'var(--quoin-color-accent-soft)',
        }}
      >
        Drag a handle
      </div>
    ),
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
      ['Tab', 'Moves to the next handle.'],
      ['Arrows', 'Moves the handle that way, five times as far with Shift.'],
      ['Home, End', 'Sets the least or greatest size.'],
      ['Escape', 'Cancels a drag.'],
    ],
  },
} satisfies Meta<typeof ResizableBox>;

type Story = StoryObj<typeof ResizableBox>;

export const Default: Story = {};

export const LockedRatio: Story = {
  args: { label: 'Video', lockAspectRatio: 16 / 9, defaultSize: { width: 256, height: 144 } },
};

export const HeightOnly: Story = {
  args: { label: 'Spacer', enable: { bottom: true }, defaultSize: { height: 100 } },
};
