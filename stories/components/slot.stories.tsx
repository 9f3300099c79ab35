import { Bold, Crop, Italic, Undo2 } from 'lucide-react';
import { useState } from 'react';
import {
  Button,
  Fill,
  Slot,
  SlotFillProvider,
  Toolbar,
  ToolbarButton,
  ToolbarGroup,
} from '../../src/index.js';

export default {
  title: 'Components/Behaviours/Slot and Fill',
  component: Slot,
  subcomponents: { Fill },
  parameters: { keyboard: [] },
};

/** Each card brings its own tools to the one toolbar. `createSlotFill('tools')` would give a pair with the name built in. */
export const Default = {
  render: function Cards() {
    const [chosen, setChosen] = useState('Text');
    const tools = { Text: { Bold, Italic }, Picture: { Crop } };
    return (
      <SlotFillProvider>
        <div className="story-stack" style={{ justifyItems: 'start' }}>
          <Toolbar label="Tools">
            <ToolbarGroup>
              <ToolbarButton icon={Undo2} label="Undo" />
            </ToolbarGroup>
            <Slot name="tools">{(fills) => <ToolbarGroup>{fills}</ToolbarGroup>}</Slot>
          </Toolbar>
          <div className="story-row">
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
          </div>
        </div>
      </SlotFillProvider>
    );
  },
};
