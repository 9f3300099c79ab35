import { Progress } from '@base-ui/react/progress';
import { ProgressBar } from 'quoin';
import { Progress as RadixProgress } from 'radix-ui';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

const ALL = names('Upload', 500);

export const Quoin = () => ALL.map((name) => <ProgressBar key={name} label={name} value={40} />);

export const ReactAria = () =>
  ALL.map((name) => (
    <Aria.ProgressBar key={name} aria-label={name} value={40} className="track">
      {({ percentage }) => <div className="fill" style={{ width: `${percentage}%` }} />}
    </Aria.ProgressBar>
  ));

export const BaseUi = () =>
  ALL.map((name) => (
    <Progress.Root key={name} aria-label={name} value={40} className="track">
      <Progress.Indicator className="fill" />
    </Progress.Root>
  ));

export const Radix = () =>
  ALL.map((name) => (
    <RadixProgress.Root key={name} aria-label={name} value={40} className="track">
      <RadixProgress.Indicator className="fill" style={{ width: '40%' }} />
    </RadixProgress.Root>
  ));

export const scenarios = [
  ({ measureMount }) => measureMount('Mount 500 progress bars', 'progress, [role=progressbar]', 500),
];
