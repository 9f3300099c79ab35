import { useState } from 'react';
import { ColorPalette } from '../../src/components/color-palette/color-palette.js';
import { ContrastChecker } from '../../src/components/contrast-checker/contrast-checker.js';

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
};

export const Default = {};

export const Translucent = { args: { textColor: '#ffffff', backgroundColor: '#00000066' } };

const colors = [
  { name: 'Ink', color: '#1b1917' },
  { name: 'Paper', color: '#ffffff' },
  { name: 'Harbour', color: '#1f4e79' },
  { name: 'Gorse', color: '#f2c230' },
];

function Colours() {
  const [text, setText] = useState('#1b1917');
  const [background, setBackground] = useState('#1f4e79');
  return (
    <>
      <ColorPalette label="Text" colors={colors} value={text} onChange={setText} />
      <ColorPalette label="Background" colors={colors} value={background} onChange={setBackground} />
      <ContrastChecker
        textColor={text}
        backgroundColor={background}
        fallbackTextColor="#000"
        fallbackBackgroundColor="#fff"
      />
    </>
  );
}

export const WithPalettes = { render: () => <Colours /> };
