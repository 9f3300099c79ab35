import { Select } from '@base-ui/react/select';
import { ChevronDown } from 'lucide-react';
import { CustomSelectControl } from 'quoin';
import { Select as RadixSelect } from 'radix-ui';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

const make = ({ selects, items }, select) =>
  names('Select', selects).map((name) => select(name, names('Item', items)));

export const Quoin = (props) =>
  make(props, (name, items) => (
    <CustomSelectControl
      key={name}
      label={name}
      defaultValue="Item 1"
      options={items.map((key) => ({ key, name: key }))}
    />
  ));

export const ReactAria = (props) =>
  make(props, (name, items) => (
    <Aria.Select key={name} defaultValue="Item 1" className="field">
      <Aria.Label className="label">{name}</Aria.Label>
      <Aria.Button className="input">
        <Aria.SelectValue />
        <ChevronDown />
      </Aria.Button>
      <Aria.Popover className="popup">
        <Aria.ListBox>
          {items.map((item) => (
            <Aria.ListBoxItem key={item} id={item} className="item">
              {item}
            </Aria.ListBoxItem>
          ))}
        </Aria.ListBox>
      </Aria.Popover>
    </Aria.Select>
  ));

export const BaseUi = (props) =>
  make(props, (name, items) => (
    <div key={name} className="field">
      <Select.Root defaultValue="Item 1" modal={false}>
        <Select.Label className="label">{name}</Select.Label>
        <Select.Trigger className="input">
          <Select.Value />
          <ChevronDown />
        </Select.Trigger>
        <Select.Portal>
          <Select.Positioner alignItemWithTrigger={false} sideOffset={4}>
            <Select.Popup className="popup">
              {items.map((item) => (
                <Select.Item key={item} value={item} className="item">
                  <Select.ItemText>{item}</Select.ItemText>
                </Select.Item>
              ))}
            </Select.Popup>
          </Select.Positioner>
        </Select.Portal>
      </Select.Root>
    </div>
  ));

export const Radix = (props) =>
  make(props, (name, items) => (
    <label key={name} className="field">
      <span className="label">{name}</span>
      <RadixSelect.Root defaultValue="Item 1">
        <RadixSelect.Trigger className="input">
          <RadixSelect.Value />
          <ChevronDown />
        </RadixSelect.Trigger>
        <RadixSelect.Portal>
          <RadixSelect.Content position="popper" sideOffset={4} className="popup">
            <RadixSelect.Viewport>
              {items.map((item) => (
                <RadixSelect.Item key={item} value={item} className="item">
                  <RadixSelect.ItemText>{item}</RadixSelect.ItemText>
                </RadixSelect.Item>
              ))}
            </RadixSelect.Viewport>
          </RadixSelect.Content>
        </RadixSelect.Portal>
      </RadixSelect.Root>
    </label>
  ));

export const scenarios = [
  ({ measureMount }) =>
    measureMount('Mount 200 selects of 10 options', 'button', 200, { selects: 200, items: 10 }),

  async ({ page, mount, measure, press, option }) => {
    await mount({ selects: 1, items: 300 });
    await page.focus('button');
    await measure('Open a select of 300 options', () => press('Enter'), option, 'Item 1');
    await measure('10 arrow keys in it', () => press('ArrowDown', 10), option, 'Item 11');
  },
];
