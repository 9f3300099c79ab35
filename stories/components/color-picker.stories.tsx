import type { Meta, StoryObj } from '@storybook/react-vite';
import { ColorIndicator, ColorPicker, Flex } from 'quoin';
import { useState } from 'react';

const meta = {
  title: 'Components/Design/ColorPicker',
  component: ColorPicker,
  subcomponents: { ColorIndicator },
  args: { label: 'Brand colour', defaultValue: '#1f6fb2' },
  parameters: {
    keyboard: [
      ['←, →', 'In the area: changes the saturation. With Shift, by ten.'],
      ['↑, ↓', 'In the area: changes the brightness. With Shift, by ten.'],
      ['Page Up, Page Down, Home, End', 'In the area: moves along the axis that was last used.'],
      ['Arrows', 'On a slider or a number: steps it.'],
      ['Enter', 'Takes the typed colour.'],
    ],
  },
} satisfies Meta<typeof ColorPicker>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

export const WithOpacity: Story = {
  render: function Overlay() {
    const [color, setColor] = useState('#7a3fb0cc');
    return (
      <Flex direction="column" align="stretch" gap={4}>
        <ColorPicker label="Overlay" enableAlpha copyFormat="rgb" value={color} onChange={setColor} />
        <Flex justify="flex-start">
          <ColorIndicator colorValue={color} />
          <span>The overlay is {color}.</span>
        </Flex>
      </Flex>
    );
  },
};
