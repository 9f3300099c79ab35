import { ContextMenu as BaseMenu } from '@base-ui/react/context-menu';
import { ContextMenu, MenuItem } from 'quoin';
import { ContextMenu as RadixMenu } from 'radix-ui';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

export const Quoin = ({ areas, items }) =>
  names('Area', areas).map((area) => (
    <ContextMenu
      key={area}
      label={area}
      menu={names('Item', items).map((item) => (
        <MenuItem key={item}>{item}</MenuItem>
      ))}
    >
      <p>{area}</p>
    </ContextMenu>
  ));

export const ReactAria = ({ areas, items }) =>
  names('Area', areas).map((area) => (
    <Aria.MenuTrigger key={area} trigger="contextMenu">
      <Aria.Pressable>
        <div role="button" tabIndex={0}>
          <p>{area}</p>
        </div>
      </Aria.Pressable>
      <Aria.Popover className="popup">
        <Aria.Menu aria-label={area}>
          {names('Item', items).map((item) => (
            <Aria.MenuItem key={item} className="item">
              {item}
            </Aria.MenuItem>
          ))}
        </Aria.Menu>
      </Aria.Popover>
    </Aria.MenuTrigger>
  ));

export const BaseUi = ({ areas, items }) =>
  names('Area', areas).map((area) => (
    <BaseMenu.Root key={area}>
      <BaseMenu.Trigger>
        <p>{area}</p>
      </BaseMenu.Trigger>
      <BaseMenu.Portal>
        <BaseMenu.Positioner>
          <BaseMenu.Popup className="popup">
            {names('Item', items).map((item) => (
              <BaseMenu.Item key={item} className="item">
                {item}
              </BaseMenu.Item>
            ))}
          </BaseMenu.Popup>
        </BaseMenu.Positioner>
      </BaseMenu.Portal>
    </BaseMenu.Root>
  ));

export const Radix = ({ areas, items }) =>
  names('Area', areas).map((area) => (
    <RadixMenu.Root key={area} modal={false}>
      <RadixMenu.Trigger asChild>
        <div>
          <p>{area}</p>
        </div>
      </RadixMenu.Trigger>
      <RadixMenu.Portal>
        <RadixMenu.Content className="popup">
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
      'Mount 500 context menus',
      () => mount({ areas: 500, items: 5 }),
      () => count('p'),
      500,
    ),

  async ({ page, measure, mount, count }) => {
    await mount({ areas: 1, items: 30 });
    const { x, y } = await page.locator('p').boundingBox();
    const rightClick = () => page.mouse.click(x + 5, y + 5, { button: 'right' });
    await measure('Open a context menu of 30 items', rightClick, () => count('[role=menuitem]'), 30);
  },
];
