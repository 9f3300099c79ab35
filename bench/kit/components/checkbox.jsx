import { Checkbox } from '@base-ui/react/checkbox';
import { CheckboxControl } from 'quoin';
import { Checkbox as RadixCheckbox } from 'radix-ui';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

const ALL = names('Choice', 500);

export const Quoin = () => ALL.map((name) => <CheckboxControl key={name} label={name} />);

export const ReactAria = () =>
  ALL.map((name) => (
    <Aria.CheckboxField key={name}>
      <Aria.CheckboxButton className="choice">
        <span className="box" />
        {name}
      </Aria.CheckboxButton>
    </Aria.CheckboxField>
  ));

export const BaseUi = () =>
  ALL.map((name) => (
    <label key={name} className="choice">
      <Checkbox.Root className="box" />
      {name}
    </label>
  ));

export const Radix = () =>
  ALL.map((name) => (
    <label key={name} className="choice">
      <RadixCheckbox.Root className="box" />
      {name}
    </label>
  ));

export const Bare = () =>
  ALL.map((name) => (
    <label key={name} className="choice">
      <input type="checkbox" className="box" />
      {name}
    </label>
  ));

export const scenarios = [({ measureMount }) => measureMount('Mount 500 checkboxes', 'label', 500)];
