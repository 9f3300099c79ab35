import type { Meta, StoryObj } from '@storybook/react-vite';
import { Copy, Pencil, Trash2 } from 'lucide-react';
import { Button, ContextMenu, MenuGroup, MenuItem, SubMenu } from 'quoin';
import { useState } from 'react';
import { userEvent, within } from 'storybook/test';

const meta = {
  title: 'Components/Overlays/ContextMenu',
  component: ContextMenu,
  subcomponents: { MenuItem, MenuGroup, SubMenu },
  args: { label: 'File' },
  parameters: {
    keyboard: [
      ['Shift+F10, Menu', 'Opens the menu at whatever has focus inside it.'],
      ['↓, ↑', 'The next or previous item, round the ends.'],
      ['Home, End', 'The first or last item.'],
      ['Letters', 'The next item whose name starts with them.'],
      ['Enter, Space', 'Chooses the item, or opens its submenu.'],
      ['→, ←', 'Opens or closes a submenu. Mirrored in RTL.'],
      ['Escape', 'Closes one level, and returns focus to where it was.'],
      ['Tab', 'Closes the menu, and moves on from where focus was.'],
    ],
  },
} satisfies Meta<typeof ContextMenu>;
export default meta;
type Story = StoryObj<typeof meta>;

/** Right-click the button, hold a finger on it, or press Shift+F10 while it has focus. */
export const Default: Story = {
  render: (args) => (
    <ContextMenu
      {...args}
      menu={
        <>
          <MenuItem icon={Pencil} shortcut="F2">
            Rename
          </MenuItem>
          <SubMenu icon={Copy} label="Copy as">
            <MenuItem>Link</MenuItem>
            <MenuItem>Markdown</MenuItem>
          </SubMenu>
          <MenuGroup>
            <MenuItem icon={Trash2} isDestructive>
              Move to bin
            </MenuItem>
          </MenuGroup>
        </>
      }
    >
      <Button>Annual report.pdf</Button>
    </ContextMenu>
  ),
};

/** One menu serves every row. Where the function gives nothing, as on the heading, the browser shows its own. */
export const TableRows: Story = {
  args: { label: 'Post' },
  render: function Posts(args) {
    const [titles, setTitles] = useState(['Spring issue', 'Type specimens', 'Paper stock']);
    return (
      <ContextMenu
        {...args}
        controls={({ target }) => {
          const title = target.closest('tr')?.dataset.title;
          if (!title) return null;
          return [
            { title: 'Edit', icon: Pencil, href: `#${encodeURIComponent(title)}` },
            {
              title: 'Move to bin',
              icon: Trash2,
              isDestructive: true,
              onClick: () => setTitles(titles.filter((one) => one !== title)),
            },
          ];
        }}
      >
        <table cellPadding={8} style={{ textAlign: 'start' }}>
          <thead>
            <tr>
              <th>Title</th>
              <th>Status</th>
            </tr>
          </thead>
          <tbody>
            {titles.map((title) => (
              <tr key={title} data-title={title}>
                <td>
                  <Button variant="link" href={`#${encodeURIComponent(title)}`}>
                    {title}
                  </Button>
                </td>
                <td>Draft</td>
              </tr>
            ))}
          </tbody>
        </table>
      </ContextMenu>
    );
  },
};

/** The menu, opened from the keyboard. */
export const Open: Story = {
  ...Default,
  tags: ['!autodocs'],
  async play({ canvasElement }) {
    within(canvasElement).getByRole('button').focus();
    await userEvent.keyboard('{Shift>}{F10}{/Shift}');
  },
};
