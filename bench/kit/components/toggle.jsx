import { Toggle } from '@base-ui/react/toggle';
import { Button } from 'quoin';
import { Toggle as RadixToggle } from 'radix-ui';
import { useState } from 'react';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

function Pressable(props) {
  const [isPressed, setPressed] = useState(false);
  return <Button {...props} isPressed={isPressed} onClick={() => setPressed(!isPressed)} />;
}

const ALL = names('Toggle', 1000);

export const Quoin = () => ALL.map((name) => <Pressable key={name}>{name}</Pressable>);

export const ReactAria = () =>
  ALL.map((name) => (
    <Aria.ToggleButton key={name} className="button">
      {name}
    </Aria.ToggleButton>
  ));

export const BaseUi = () =>
  ALL.map((name) => (
    <Toggle key={name} className="button">
      {name}
    </Toggle>
  ));

export const Radix = () =>
  ALL.map((name) => (
    <RadixToggle.Root key={name} className="button">
      {name}
    </RadixToggle.Root>
  ));

export const scenarios = [
  ({ measureMount }) => measureMount('Mount 1,000 toggle buttons', '[aria-pressed]', 1000),
];
