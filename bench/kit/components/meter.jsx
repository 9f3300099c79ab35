import { Meter as BaseMeter } from '@base-ui/react/meter';
import { Meter } from 'quoin';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

const ALL = names('Disk', 500);

export const Quoin = () => ALL.map((name) => <Meter key={name} label={name} value={40} />);

export const ReactAria = () =>
  ALL.map((name) => (
    <Aria.Meter key={name} value={40} className="meter">
      {({ percentage, valueText }) => (
        <>
          <Aria.Label className="label">{name}</Aria.Label>
          <span>{valueText}</span>
          <div className="track">
            <div className="fill" style={{ width: `${percentage}%` }} />
          </div>
        </>
      )}
    </Aria.Meter>
  ));

export const BaseUi = () =>
  ALL.map((name) => (
    <BaseMeter.Root key={name} value={40} className="meter">
      <BaseMeter.Label className="label">{name}</BaseMeter.Label>
      <BaseMeter.Value />
      <BaseMeter.Track className="track">
        <BaseMeter.Indicator className="fill" />
      </BaseMeter.Track>
    </BaseMeter.Root>
  ));

export const scenarios = [({ measureMount }) => measureMount('Mount 500 meters', '[role~=meter]', 500)];
