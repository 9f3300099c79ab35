import type { Meta, StoryObj } from '@storybook/react-vite';
import { ToolsPanel, ToolsPanelItem, UnitControl } from 'quoin';
import { useState } from 'react';

const meta = {
  title: 'Components/Design/ToolsPanel',
  component: ToolsPanel,
  subcomponents: { ToolsPanelItem },
  args: { label: 'Dimensions' },
  parameters: {
    keyboard: [
      ['Enter, Space, ↓', 'Opens the menu.'],
      ['Enter, Space', 'In the menu: adds, hides or resets a control.'],
      ['Escape', 'Closes the menu.'],
    ],
  },
} satisfies Meta<typeof ToolsPanel>;
export default meta;

export const Default: StoryObj<typeof meta> = {
  render: function Dimensions(args) {
    const [sizes, setSizes] = useState<Record<string, string>>({ Width: '320px', Padding: '1rem' });
    return (
      <ToolsPanel {...args} resetAll={() => setSizes({})} style={{ maxWidth: 320 }}>
        {['Width', 'Height', 'Padding', 'Margin'].map((name, index) => (
          <ToolsPanelItem
            key={name}
            label={name}
            isShownByDefault={index < 2}
            hasValue={() => Boolean(sizes[name])}
            onDeselect={() => setSizes({ ...sizes, [name]: '' })}
            style={index < 2 ? { gridColumn: 'span 1' } : undefined}
          >
            <UnitControl
              label={name}
              value={sizes[name] ?? ''}
              onChange={(size) => setSizes({ ...sizes, [name]: size })}
            />
          </ToolsPanelItem>
        ))}
      </ToolsPanel>
    );
  },
};
