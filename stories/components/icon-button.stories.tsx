import { Plus, Redo2, Trash2, Undo2 } from 'lucide-react';
import { IconButton } from '../../src/index.js';

export default {
  title: 'Components/Actions/IconButton',
  component: IconButton,
  args: { icon: Undo2, label: 'Undo', shortcut: 'Mod+Z' },
  argTypes: { icon: { control: false } },
  parameters: {
    keyboard: [
      ['Tab', 'Focuses the button and shows its tooltip.'],
      ['Enter, Space', 'Presses it.'],
      ['Escape', 'Hides the tooltip.'],
    ],
  },
};

export const Default = {};

export const Variants = {
  render: () => (
    <div className="story-row">
      <IconButton icon={Plus} label="Add" variant="primary" />
      <IconButton icon={Undo2} label="Undo" shortcut="Mod+Z" variant="secondary" />
      <IconButton icon={Redo2} label="Redo" shortcut="Mod+Shift+Z" />
      <IconButton icon={Trash2} label="Delete" isDestructive />
    </div>
  ),
};
