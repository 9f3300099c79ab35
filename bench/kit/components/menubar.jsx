import { Menu } from '@base-ui/react/menu';
import { Menubar as BaseBar } from '@base-ui/react/menubar';
import { Menubar, MenubarMenu, MenuItem } from 'quoin';
import { Menubar as RadixBar } from 'radix-ui';
import { names } from '../names.js';

const MENUS = names('Menu', 10);
const itemsOf = (menu, Item, props) =>
  names(`${menu}, item`, 20).map((item) => (
    <Item key={item} {...props}>
      {item}
    </Item>
  ));

export const Quoin = () => (
  <Menubar label="Main">
    {MENUS.map((menu) => (
      <MenubarMenu key={menu} label={menu}>
        {itemsOf(menu, MenuItem)}
      </MenubarMenu>
    ))}
  </Menubar>
);

export const BaseUi = () => (
  <BaseBar aria-label="Main" className="bar" modal={false}>
    {MENUS.map((menu) => (
      <Menu.Root key={menu}>
        <Menu.Trigger className="button">{menu}</Menu.Trigger>
        <Menu.Portal>
          <Menu.Positioner align="start" sideOffset={6}>
            <Menu.Popup className="popup">{itemsOf(menu, Menu.Item, { className: 'item' })}</Menu.Popup>
          </Menu.Positioner>
        </Menu.Portal>
      </Menu.Root>
    ))}
  </BaseBar>
);

export const Radix = () => (
  <RadixBar.Root aria-label="Main" className="bar">
    {MENUS.map((menu) => (
      <RadixBar.Menu key={menu}>
        <RadixBar.Trigger className="button">{menu}</RadixBar.Trigger>
        <RadixBar.Portal>
          <RadixBar.Content className="popup" sideOffset={6}>
            {itemsOf(menu, RadixBar.Item, { className: 'item' })}
          </RadixBar.Content>
        </RadixBar.Portal>
      </RadixBar.Menu>
    ))}
  </RadixBar.Root>
);

export const scenarios = [
  async ({ page, measure, mount, press, count, inPage }) => {
    await measure('Mount a menubar of 10 menus', mount, () => count('button'), 10);
    await page.focus('button');
    await press('Enter');
    const open = () => inPage(() => document.querySelector('[aria-expanded=true]')?.textContent);
    await measure('Arrow through them, 20 items each', () => press('ArrowRight', 9), open, 'Menu 10');
  },
];
