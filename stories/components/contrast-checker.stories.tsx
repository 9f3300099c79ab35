import type { Meta, StoryObj } from '@storybook/react-vite';
import { ColorPalette, ContrastChecker, Flex } from 'quoin';
import { useState } from 'react';

export default {
  title: 'Components/Design/ContrastChecker',
  component: ContrastChecker,
  args: { textColor: '#8fa3b8', backgroundColor: '#ffffff' },
  decorators: [
    (Story) => (
      <div className="story-stack">
        <Story />
      </div>
    ),
  ],
  parameters: { keyboard: [] },
} satisfies Meta<typeof ContrastChecker>;

type Story = StoryObj<typeof ContrastChecker>;

export const Default: Story = {};

export const Translucent: Story = { args: { textColor: '#ffffff', backgroundColor: '#00000066' } };

const colors = [
  { name: 'Ink', color: '#1b1917' },
  { name: 'Paper', color: '#ffffff' },
  { name: 'Harbour', color: '#1f4e79' },
  { name: 'Gorse', color: '#f2c230' },
];

function Colours() {
  const [text, setText] = useState<string | null>('#1b1917');
  const [background, setBackground] = useState<string | null>('#1f4e79');
  return (
    <Flex direction="column" gap={5}>
      <ColorPalette label="Text" colors={colors} value={text} onChange={setText} />
      <ColorPalette label="Background" colors={colors} value={background} onChange={setBackground} />
      <ContrastChecker
        textColor={text}
        backgroundColor={background}
        fallbackTextColor="#000"
        fallbackBackgroundColor="#fff"
      />
    </Flex>
  );
}

export const WithPalettes: Story = { render: () => <Colours /> };
