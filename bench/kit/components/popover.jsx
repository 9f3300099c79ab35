import { Popover } from '@base-ui/react/popover';
import { Button, Dropdown } from 'quoin';
import { Popover as RadixPopover } from 'radix-ui';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';
import { mountAndOpen } from '../layers.js';

const Details = () => (
  <>
    <p>Details</p>
    <a href="#more">More</a>
  </>
);
const ALL = names('Popover', 200);

export const Quoin = () =>
  ALL.map((name) => (
    <Dropdown key={name} label={name} trigger={<Button>{name}</Button>}>
      <Details />
    </Dropdown>
  ));

export const ReactAria = () =>
  ALL.map((name) => (
    <Aria.DialogTrigger key={name}>
      <Aria.Button className="button">{name}</Aria.Button>
      <Aria.Popover className="popup">
        <Aria.Dialog aria-label={name}>
          <Details />
        </Aria.Dialog>
      </Aria.Popover>
    </Aria.DialogTrigger>
  ));

export const BaseUi = () =>
  ALL.map((name) => (
    <Popover.Root key={name}>
      <Popover.Trigger className="button">{name}</Popover.Trigger>
      <Popover.Portal>
        <Popover.Positioner sideOffset={6}>
          <Popover.Popup aria-label={name} className="popup">
            <Details />
          </Popover.Popup>
        </Popover.Positioner>
      </Popover.Portal>
    </Popover.Root>
  ));

export const Radix = () =>
  ALL.map((name) => (
    <RadixPopover.Root key={name}>
      <RadixPopover.Trigger className="button">{name}</RadixPopover.Trigger>
      <RadixPopover.Portal>
        <RadixPopover.Content aria-label={name} sideOffset={6} className="popup">
          <Details />
        </RadixPopover.Content>
      </RadixPopover.Portal>
    </RadixPopover.Root>
  ));

export const scenarios = [(driver) => mountAndOpen(driver, 'popovers')];
