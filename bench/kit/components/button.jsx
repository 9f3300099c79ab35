import { Button as BaseButton } from '@base-ui/react/button';
import { Button } from 'quoin';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

const ALL = names('Button', 1000);

export const Quoin = () => ALL.map((name) => <Button key={name}>{name}</Button>);

export const ReactAria = () =>
  ALL.map((name) => (
    <Aria.Button key={name} className="button">
      {name}
    </Aria.Button>
  ));

export const BaseUi = () =>
  ALL.map((name) => (
    <BaseButton key={name} className="button">
      {name}
    </BaseButton>
  ));

export const Bare = () =>
  ALL.map((name) => (
    <button key={name} className="button">
      {name}
    </button>
  ));

export const scenarios = [({ measureMount }) => measureMount('Mount 1,000 buttons', 'button', 1000)];
