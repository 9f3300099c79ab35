import { Separator as BaseSeparator } from '@base-ui/react/separator';
import { Separator } from 'quoin';
import { Separator as RadixSeparator } from 'radix-ui';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

const ALL = names('Line', 1000);

export const Quoin = () => ALL.map((name) => <Separator key={name} />);

export const ReactAria = () => ALL.map((name) => <Aria.Separator key={name} className="line" />);

export const BaseUi = () => ALL.map((name) => <BaseSeparator key={name} className="line" />);

export const Radix = () => ALL.map((name) => <RadixSeparator.Root key={name} className="line" />);

export const Bare = () => ALL.map((name) => <hr key={name} className="line" />);

export const scenarios = [
  ({ measureMount }) => measureMount('Mount 1,000 separators', 'hr, [role=separator]', 1000),
];
