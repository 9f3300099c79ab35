import type { Meta, StoryObj } from '@storybook/react-vite';
import { Menubar, MenubarMenu, MenuCheckboxItem, MenuGroup, MenuItem, SubMenu } from 'quoin';
import { useState } from 'react';
import { userEvent, within } from 'storybook/test';

const meta = {
  title: 'Components/Navigation/Menubar',
  component: Menubar,
  subcomponents: { MenubarMenu, MenuItem },
  args: { label: 'Document' },
  parameters: {
    keyboard: [
      ['Tab', 'Enters the bar where it was left. From the bar or a menu, leaves it.'],
      ['→, ←', 'The next or previous item of the bar, round the ends. Mirrored in RTL.'],
      ['Enter, Space, ↓', 'In the bar: opens a menu on its first item.'],
      ['↑', 'In the bar: opens a menu on its last item.'],
      ['↓, ↑', 'In a menu: the next or previous item.'],
      ['→, ←', 'In a menu: opens or closes a submenu, or else goes to the next or previous menu.'],
      ['Home, End', 'The first or last item.'],
      ['Letters', 'The next item whose name starts with them.'],
      ['Escape', 'Closes one level, and returns focus to what opened it.'],
    ],
  },
} satisfies Meta<typeof Menubar>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  render: function DocumentMenus(args) {
    const [hasRuler, setHasRuler] = useState(true);
    return (
      <Menubar {...args}>
        <MenubarMenu label="File">
          <MenuItem shortcut="Mod+O">Open</MenuItem>
          <MenuItem shortcut="Mod+S">Save</MenuItem>
          <MenuGroup>
            <SubMenu label="Export">
              <MenuItem>HTML</MenuItem>
              <MenuItem>Markdown</MenuItem>
            </SubMenu>
          </MenuGroup>
        </MenubarMenu>
        <MenubarMenu
          label="Edit"
          controls={[
            { title: 'Undo', shortcut: 'Mod+Z' },
            { title: 'Redo', shortcut: 'Mod+Shift+Z', isDisabled: true },
          ]}
        />
        <MenubarMenu label="View">
          <MenuCheckboxItem checked={hasRuler} onChange={setHasRuler}>
            Ruler
          </MenuCheckboxItem>
        </MenubarMenu>
        <MenuItem href="#help">Help</MenuItem>
      </Menubar>
    );
  },
};

/** A menu and its submenu, opened from the keyboard. */
export const Open: Story = {
  ...Default,
  tags: ['!autodocs'],
  async play({ canvasElement }) {
    within(canvasElement).getByRole('menuitem', { name: 'File' }).focus();
    await userEvent.keyboard('{ArrowUp}{Enter}');
  },
};
