import { Menu } from '@base-ui/react/menu';
import { DropdownMenu, MenuItem } from 'quoin';
import { DropdownMenu as RadixMenu } from 'radix-ui';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

export const Quoin = ({ menus, items }) =>
  names('Menu', menus).map((menu) => (
    <DropdownMenu key={menu} text={menu}>
      {names('Item', items).map((item) => (
        <MenuItem key={item}>{item}</MenuItem>
      ))}
    </DropdownMenu>
  ));

export const ReactAria = ({ menus, items }) =>
  names('Menu', menus).map((menu) => (
    <Aria.MenuTrigger key={menu}>
      <Aria.Button className="button chevron">{menu}</Aria.Button>
      <Aria.Popover className="popup">
        <Aria.Menu>
          {names('Item', items).map((item) => (
            <Aria.MenuItem key={item} className="item">
              {item}
            </Aria.MenuItem>
          ))}
        </Aria.Menu>
      </Aria.Popover>
    </Aria.MenuTrigger>
  ));

export const BaseUi = ({ menus, items }) =>
  names('Menu', menus).map((menu) => (
    <Menu.Root key={menu} modal={false}>
      <Menu.Trigger className="button chevron">{menu}</Menu.Trigger>
      <Menu.Portal>
        <Menu.Positioner align="start" sideOffset={6}>
          <Menu.Popup className="popup">
            {names('Item', items).map((item) => (
              <Menu.Item key={item} className="item">
                {item}
              </Menu.Item>
            ))}
          </Menu.Popup>
        </Menu.Positioner>
      </Menu.Portal>
    </Menu.Root>
  ));

export const Radix = ({ menus, items }) =>
  names('Menu', menus).map((menu) => (
    <RadixMenu.Root key={menu} modal={false}>
      <RadixMenu.Trigger className="button chevron">{menu}</RadixMenu.Trigger>
      <RadixMenu.Portal>
        <RadixMenu.Content className="popup" align="start" sideOffset={6}>
          {names('Item', items).map((item) => (
            <RadixMenu.Item key={item} className="item">
              {item}
            </RadixMenu.Item>
          ))}
        </RadixMenu.Content>
      </RadixMenu.Portal>
    </RadixMenu.Root>
  ));

export const scenarios = [
  ({ measure, mount, count }) =>
    measure(
      'Mount 500 menu buttons',
      () => mount({ menus: 500, items: 5 }),
      () => count('button'),
      500,
    ),

  async ({ page, measure, mount, press, count, focused }) => {
    await mount({ menus: 1, items: 300 });
    await page.focus('button');
    const state = async () => [await count('[role=menuitem]'), await focused()];
    await measure('Open a menu of 300 items', () => press('Enter'), state, [300, 'Item 1']);
    await measure('20 arrow keys in it', () => press('ArrowDown', 20), focused, 'Item 21');
  },
];
