import { AlignCenter, AlignLeft, AlignRight } from 'lucide-react';
import { ToggleGroupControlOption } from '../../src/components/toggle-group-control/toggle-group-control-option.js';
import { ToggleGroupControl } from '../../src/components/toggle-group-control/toggle-group-control.js';

export default {
  title: 'Components/Choices/ToggleGroupControl',
  component: ToggleGroupControl,
  args: { label: 'Picture fit', defaultValue: 'cover' },
  argTypes: { label: { control: 'text' }, help: { control: 'text' }, error: { control: 'text' } },
  subcomponents: { ToggleGroupControlOption },
  render: (args) => (
    <ToggleGroupControl {...args}>
      <ToggleGroupControlOption value="cover" label="Cover" />
      <ToggleGroupControlOption value="contain" label="Contain" />
      <ToggleGroupControlOption value="fill" label="Stretch" />
    </ToggleGroupControl>
  ),
  decorators: [
    (Story) => (
      <div className="story-stack">
        <Story />
      </div>
    ),
  ],
  parameters: {
    keyboard: [
      ['Tab', 'Moves to the chosen option, then out of the group.'],
      ['Arrow keys', 'Choose the next or previous option.'],
      ['Space', 'Chooses the focused option.'],
    ],
  },
};

export const Default = {};

export const Icons = {
  render: () => (
    <ToggleGroupControl label="Alignment" defaultValue="left">
      <ToggleGroupControlOption value="left" label="Left" icon={AlignLeft} />
      <ToggleGroupControlOption value="center" label="Centre" icon={AlignCenter} />
      <ToggleGroupControlOption value="right" label="Right" icon={AlignRight} />
    </ToggleGroupControl>
  ),
};

export const FullWidth = { args: { isBlock: true, help: 'How the picture fills its frame' } };

export const Disabled = { args: { disabled: true } };
