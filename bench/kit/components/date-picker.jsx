import { parseDate } from '@internationalized/date';
import { DatePicker } from 'quoin';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';
import { PickerParts, Segments } from '../aria-dates.jsx';

const ALL = names('Date', 100);

export const Quoin = () =>
  ALL.map((name) => <DatePicker key={name} label={name} defaultValue="2026-03-10" />);

export const ReactAria = () =>
  ALL.map((name) => (
    <Aria.DatePicker key={name} defaultValue={parseDate('2026-03-10')} className="field">
      <PickerParts label={name} Month={Aria.Calendar}>
        <Segments />
      </PickerParts>
    </Aria.DatePicker>
  ));

export const scenarios = [
  async ({ page, measureMount, measure, press, count, text }) => {
    await measureMount('Mount 100 date pickers', 'button', 100);
    await page.focus('button');
    await measure(
      'Open a calendar',
      () => press('Enter'),
      async () => (await count('[role=grid]')) > 0,
      true,
    );
    await measure(
      '10 arrow keys in it, over 2 months',
      () => press('ArrowDown', 10),
      () => text(':focus'),
      '19',
    );
  },
];
