import { parseDate } from '@internationalized/date';
import { DateRangePicker } from 'quoin';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';
import { PickerParts, Segments } from '../aria-dates.jsx';

const [start, end] = ['2026-03-10', '2026-03-20'];
const ALL = names('Stay', 100);

export const Quoin = () =>
  ALL.map((name) => <DateRangePicker key={name} label={name} defaultValue={{ start, end }} />);

export const ReactAria = () =>
  ALL.map((name) => (
    <Aria.DateRangePicker
      key={name}
      defaultValue={{ start: parseDate(start), end: parseDate(end) }}
      className="field"
    >
      <PickerParts label={name} Month={Aria.RangeCalendar}>
        <Segments slot="start" />–<Segments slot="end" />
      </PickerParts>
    </Aria.DateRangePicker>
  ));

export const scenarios = [
  async ({ page, measureMount, measure, press, count }) => {
    await measureMount('Mount 100 date range pickers', 'button', 100);
    await page.focus('button');
    await measure(
      'Open a calendar',
      () => press('Enter'),
      async () => (await count('[role=grid]')) > 0,
      true,
    );
  },
];
