import type { Meta, StoryObj } from '@storybook/react-vite';
import { Bold, Crop, Italic, Undo2 } from 'lucide-react';
import { Button, Fill, Flex, Slot, SlotFillProvider, Toolbar, ToolbarButton, ToolbarGroup } from 'quoin';
import { useState } from 'react';

export default {
  title: 'Components/Behaviours/Slot and Fill',
  component: Slot,
  subcomponents: { Fill },
  parameters: { keyboard: [] },
} satisfies Meta<typeof Slot>;

type Story = StoryObj<typeof Slot>;

/** Each card brings its own tools to the one toolbar. `createSlotFill('tools')` would give a pair with the name built in. */
export const Default: Story = {
  render: function Cards() {
    const [chosen, setChosen] = useState('Text');
    const tools = { Text: { Bold, Italic }, Picture: { Crop } };
    return (
      <SlotFillProvider>
        <Flex direction="column" align="start" gap={5}>
          <Toolbar label="Tools">
            <ToolbarGroup>
              <ToolbarButton icon={Undo2} label="Undo" />
            </ToolbarGroup>
            <Slot name="tools">{(fills) => <ToolbarGroup>{fills}</ToolbarGroup>}</Slot>
          </Toolbar>
          <Flex justify="start" wrap>
            {Object.entries(tools).map(([name, icons]) => (
              <div key={name}>
                <Button isPressed={name === chosen} onClick={() => setChosen(name)}>
                  {name}
                </Button>
                {name === chosen && (
                  <Fill name="tools">
                    {Object.entries(icons).map(([label, icon]) => (
                      <ToolbarButton key={label} icon={icon} label={label} />
                    ))}
                  </Fill>
                )}
              </div>
            ))}
          </Flex>
        </Flex>
      </SlotFillProvider>
    );
  },
};
