import type { Meta, StoryObj } from '@storybook/react-vite';
import { ArrowDown, ArrowUp, Copy, Pencil, Share, Trash2 } from 'lucide-react';
import {
  DropdownMenu,
  MenuCheckboxItem,
  MenuGroup,
  MenuItem,
  MenuRadioGroup,
  MenuRadioItem,
  SubMenu,
} from 'quoin';
import { useState } from 'react';
import { userEvent, within } from 'storybook/test';

export default {
  title: 'Components/Overlays/DropdownMenu',
  component: DropdownMenu,
  subcomponents: { MenuItem, MenuCheckboxItem, MenuRadioGroup, MenuRadioItem, MenuGroup, SubMenu },
  args: { text: 'Post' },
  render: function Example(args) {
    const [comments, setComments] = useState(true);
    const [audience, setAudience] = useState('everyone');
    return (
      <DropdownMenu {...args}>
        <MenuGroup>
          <MenuItem icon={Pencil} shortcut="F2">
            Rename
          </MenuItem>
          <MenuItem icon={Copy} shortcut="Mod+D">
            Duplicate
          </MenuItem>
          <SubMenu icon={Share} label="Export">
            <MenuItem>HTML</MenuItem>
            <MenuItem>Markdown</MenuItem>
            <MenuItem disabled>PDF</MenuItem>
          </SubMenu>
        </MenuGroup>
        <MenuRadioGroup label="Visible to" value={audience} onChange={setAudience}>
          <MenuRadioItem value="everyone">Everyone</MenuRadioItem>
          <MenuRadioItem value="members" info="Readers who have signed in">
            Members
          </MenuRadioItem>
        </MenuRadioGroup>
        <MenuGroup>
          <MenuCheckboxItem checked={comments} onChange={setComments}>
            Allow comments
          </MenuCheckboxItem>
        </MenuGroup>
        <MenuItem icon={Trash2} isDestructive>
          Move to bin
        </MenuItem>
      </DropdownMenu>
    );
  },
  parameters: {
    keyboard: [
      ['Enter, Space, ↓', 'On the button: opens the menu on its first item.'],
      ['↑', 'On the button: opens the menu on its last item.'],
      ['↓, ↑', 'The next or previous item, across groups and round the ends.'],
      ['Home, End', 'The first or last item.'],
      ['Letters', 'The next item whose name starts with them.'],
      ['Enter, Space', 'Chooses the item, or opens its submenu.'],
      ['→, ←', 'Opens or closes a submenu. Mirrored in RTL.'],
      ['Escape', 'Closes one level, and returns focus to what opened it.'],
      [
        'Tab',
        'Closes the menu and moves on from its button. From a field in it, goes to the item beside that.',
      ],
    ],
  },
} satisfies Meta<typeof DropdownMenu>;

type Story = StoryObj<typeof DropdownMenu>;

export const Default: Story = {};

export const Open: Story = {
  async play({ canvasElement }) {
    const canvas = within(canvasElement);
    await userEvent.click(canvas.getByRole('button'));
    await userEvent.click(await canvas.findByRole('menuitem', { name: 'Export' }));
    await canvas.findByRole('menu', { name: 'Export' });
  },
};

/** The same kind of menu from data: a list of groups. */
export const FromControls: Story = {
  render: () => (
    <DropdownMenu
      label="Row options"
      controls={[
        [
          { title: 'Move up', icon: ArrowUp, isDisabled: true },
          { title: 'Move down', icon: ArrowDown },
        ],
        [{ title: 'Delete', icon: Trash2, isDestructive: true }],
      ]}
    />
  ),
};
