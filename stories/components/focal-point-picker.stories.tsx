import type { Meta, StoryObj } from '@storybook/react-vite';
import { Flex, FocalPointPicker, type FocalPoint } from 'quoin';
import { useState } from 'react';
import { balloon, lighthouse, lighthouseClip, press } from '../pictures/index.js';

export default {
  title: 'Components/Design/FocalPointPicker',
  component: FocalPointPicker,
  args: {
    label: 'Subject',
    help: 'This part stays in view when the picture is cropped.',
    url: lighthouse,
    defaultValue: { x: 0.75, y: 0.36 },
  },
  decorators: [
    (Story) => (
      <div style={{ maxInlineSize: 560 }}>
        <Story />
      </div>
    ),
  ],
  parameters: {
    keyboard: [
      ['Tab', 'Moves through the picture, the Left field and the Top field.'],
      ['Arrows', 'On the picture, move the point by 1%, the same way in any text direction.'],
      ['Shift+Arrows', 'Move the point by 10%.'],
      ['Home, End', 'Move the point to the left or right edge.'],
      ['Page Up, Page Down', 'Move the point to the top or bottom edge.'],
      ['Escape', 'Cancels a drag.'],
      ['Up, Down', 'In a field, change it by 1, or by 10 with Shift.'],
    ],
  },
} satisfies Meta<typeof FocalPointPicker>;

type Story = StoryObj<typeof FocalPointPicker>;

const shapes = { Wide: 16 / 9, Square: 1, Tall: 9 / 16 };

function Crops({ url, point }: { url: string; point: FocalPoint }) {
  return (
    <Flex align="start" gap={3}>
      {Object.entries(shapes).map(([name, ratio]) => (
        <figure key={name} style={{ margin: 0, flex: `${ratio} 1 0`, minInlineSize: 0 }}>
          <img
            src={url}
            alt=""
            style={{
              inlineSize: '100%',
              aspectRatio: ratio,
              borderRadius: 'var(--quoin-radius)',
              objectFit: 'cover',
              objectPosition: `${point.x * 100}% ${point.y * 100}%`,
            }}
          />
          <figcaption>{name}</figcaption>
        </figure>
      ))}
    </Flex>
  );
}

export const Default: Story = {};

/** `onDrag` moves the crops while the pointer is down; `onChange` comes once, when it is released. */
export const LiveCrop: Story = {
  args: { defaultValue: undefined },
  render: function Example(args) {
    const [point, setPoint] = useState({ x: 0.75, y: 0.36 });
    const [dragged, setDragged] = useState<FocalPoint | null>(null);
    return (
      <Flex direction="column" gap={6}>
        <FocalPointPicker
          {...args}
          value={point}
          onChange={setPoint}
          onDragStart={setDragged}
          onDrag={setDragged}
          onDragEnd={() => setDragged(null)}
        />
        <Crops url={args.url} point={dragged ?? point} />
      </Flex>
    );
  },
};

export const Portrait: Story = { args: { url: balloon, defaultValue: { x: 0.34, y: 0.2 } } };

/** A video shows its first frame, and does not play. */
export const Video: Story = { args: { url: lighthouseClip } };

export const BrokenPicture: Story = { args: { url: 'data:image/png;base64,' } };

export const Disabled: Story = { args: { url: press, defaultValue: { x: 0.25, y: 0.38 }, disabled: true } };
