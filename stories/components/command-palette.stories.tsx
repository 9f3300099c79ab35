import type { Meta, StoryObj } from '@storybook/react-vite';
import { Copy, Eye, Heading, Image, Redo2, Save, Trash2, Undo2 } from 'lucide-react';
import { Button, CommandPalette, Flex } from 'quoin';
import { useState } from 'react';
import { userEvent, within } from 'storybook/test';

const actions = [
  { group: 'Post', label: 'Save draft', icon: Save, shortcut: 'Mod+S' },
  { group: 'Post', label: 'Preview', icon: Eye, keywords: ['view', 'look'] },
  { group: 'Edit', label: 'Undo', icon: Undo2, shortcut: 'Mod+Z' },
  { group: 'Edit', label: 'Redo', icon: Redo2, shortcut: 'Mod+Y', disabled: true },
  { group: 'Edit', label: 'Duplicate block', icon: Copy, shortcut: 'Mod+D', keywords: ['copy'] },
  { group: 'Edit', label: 'Remove block', icon: Trash2, keywords: ['delete'] },
  { group: 'Insert', label: 'Heading', icon: Heading, keywords: ['title'] },
  { group: 'Insert', label: 'Image', icon: Image, keywords: ['photo', 'picture'] },
];

export default {
  title: 'Components/Overlays/CommandPalette',
  component: CommandPalette,
  render: function Example(args) {
    const [isOpen, setOpen] = useState(false);
    const [last, setLast] = useState('nothing yet');
    const commands = actions.map((action) => ({
      ...action,
      id: action.label,
      run: () => setLast(action.label),
    }));
    return (
      <Flex justify="start" wrap>
        <Button aria-haspopup="dialog" onClick={() => setOpen(true)}>
          Find a command
        </Button>
        <div role="status">Last run: {last}</div>
        {isOpen && <CommandPalette {...args} commands={commands} onRequestClose={() => setOpen(false)} />}
      </Flex>
    );
  },
  parameters: {
    keyboard: [
      ['Letters', 'Narrow the commands by label and keywords.'],
      ['↓, ↑', 'Move through the commands, round the ends.'],
      ['Page Down, Page Up', 'Move ten commands.'],
      ['Enter', 'Closes it, returns focus to where it was, and runs the active command.'],
      ['Escape', 'Closes it, and returns focus to where it was.'],
    ],
  },
} satisfies Meta<typeof CommandPalette>;

type Story = StoryObj<typeof CommandPalette>;

export const Default: Story = {};

export const Open: Story = {
  async play({ canvasElement }) {
    await userEvent.click(within(canvasElement).getByRole('button'));
    await within(canvasElement).findByRole('listbox');
  },
};
