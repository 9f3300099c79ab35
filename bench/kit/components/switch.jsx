import { Switch } from '@base-ui/react/switch';
import { ToggleControl } from 'quoin';
import { Switch as RadixSwitch } from 'radix-ui';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

const ALL = names('Setting', 500);

export const Quoin = () => ALL.map((name) => <ToggleControl key={name} label={name} />);

export const ReactAria = () =>
  ALL.map((name) => (
    <Aria.SwitchField key={name}>
      <Aria.SwitchButton className="choice">
        <span className="switch">
          <span className="thumb" />
        </span>
        {name}
      </Aria.SwitchButton>
    </Aria.SwitchField>
  ));

export const BaseUi = () =>
  ALL.map((name) => (
    <label key={name} className="choice">
      <Switch.Root className="switch">
        <Switch.Thumb className="thumb" />
      </Switch.Root>
      {name}
    </label>
  ));

export const Radix = () =>
  ALL.map((name) => (
    <label key={name} className="choice">
      <RadixSwitch.Root className="switch">
        <RadixSwitch.Thumb className="thumb" />
      </RadixSwitch.Root>
      {name}
    </label>
  ));

export const scenarios = [({ measureMount }) => measureMount('Mount 500 switches', 'label', 500)];
