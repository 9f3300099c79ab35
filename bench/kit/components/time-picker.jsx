import { parseTime } from '@internationalized/date';
import { TimePicker } from 'quoin';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';
import { Segments } from '../aria-dates.jsx';

const ALL = names('Time', 100);

export const Quoin = () => ALL.map((name) => <TimePicker key={name} label={name} defaultValue="09:30" />);

export const ReactAria = () =>
  ALL.map((name) => (
    <Aria.TimeField key={name} defaultValue={parseTime('09:30')} className="field">
      <Aria.Label className="label">{name}</Aria.Label>
      <Segments className="input" />
    </Aria.TimeField>
  ));

export const scenarios = [({ measureMount }) => measureMount('Mount 100 time pickers', 'label, .label', 100)];
