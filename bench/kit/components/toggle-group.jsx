import { Toggle } from '@base-ui/react/toggle';
import { ToggleGroup } from '@base-ui/react/toggle-group';
import { ToggleGroupControl, ToggleGroupControlOption } from 'quoin';
import { ToggleGroup as RadixGroup } from 'radix-ui';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

const ALL = names('Group', 100);
const SIZES = names('Size', 5);

const labelled = (group) =>
  ALL.map((name, id) => (
    <div key={name} className="field">
      <span id={`g${id}`} className="label">
        {name}
      </span>
      {group({ 'aria-labelledby': `g${id}`, className: 'bar' })}
    </div>
  ));

export const Quoin = () =>
  ALL.map((name) => (
    <ToggleGroupControl key={name} label={name} defaultValue="Size 1">
      {SIZES.map((size) => (
        <ToggleGroupControlOption key={size} value={size} label={size} />
      ))}
    </ToggleGroupControl>
  ));

export const ReactAria = () =>
  labelled((props) => (
    <Aria.ToggleButtonGroup {...props} defaultSelectedKeys={['Size 1']}>
      {SIZES.map((size) => (
        <Aria.ToggleButton key={size} id={size} className="button">
          {size}
        </Aria.ToggleButton>
      ))}
    </Aria.ToggleButtonGroup>
  ));

export const BaseUi = () =>
  labelled((props) => (
    <ToggleGroup {...props} defaultValue={['Size 1']}>
      {SIZES.map((size) => (
        <Toggle key={size} value={size} className="button">
          {size}
        </Toggle>
      ))}
    </ToggleGroup>
  ));

export const Radix = () =>
  labelled((props) => (
    <RadixGroup.Root {...props} type="single" defaultValue="Size 1">
      {SIZES.map((size) => (
        <RadixGroup.Item key={size} value={size} className="button">
          {size}
        </RadixGroup.Item>
      ))}
    </RadixGroup.Root>
  ));

export const scenarios = [
  ({ measureMount }) => measureMount('Mount 100 toggle groups of 5', 'button, input', 500),
];
