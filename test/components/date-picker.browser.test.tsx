import { render, screen } from '@testing-library/react';
import { createRef, StrictMode, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { Controller, useForm } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { DatePicker } from '../../src/components/date-picker/date-picker.js';
import { DateRangePicker } from '../../src/components/date-picker/date-range-picker.js';
import { DateTimePicker } from '../../src/components/date-picker/date-time-picker.js';
import { TimePicker } from '../../src/components/date-picker/time-picker.js';
import { expectNoViolations } from '../support/axe.js';
import { describeContract } from '../support/contract.js';
import { expectFocus, focusedName, walk } from '../support/focus.js';
import { backKey, forwardKey, press } from '../support/keys.js';

const input = () => screen.getByRole('textbox', { name: 'When' });
const cell = (day) => document.querySelector(`[data-date="${day}"]`);
const submitted = () => Object.fromEntries(new FormData(document.querySelector('form')));
const button = (name) => screen.getByRole('button', { name });

async function days(...keys) {
  const reached = [];
  for (const key of keys) {
    await press(key);
    reached.push(document.activeElement.dataset.date);
  }
  return reached;
}

/** Tabs into a picker in a form, and returns the values that it goes on to report. */
async function enter(Picker, props, formProps) {
  const changes = [];
  render(
    <form lang="en-US" onSubmit={(event) => event.preventDefault()} {...formProps}>
      <Picker label="When" name="when" onChange={(value) => changes.push(value)} {...props} />
      <button style={{ margin: 24, padding: 8 }}>Send</button>
    </form>,
  );
  await press('Tab');
  return changes;
}

describeContract(
  'DatePicker',
  (props) => <DatePicker label="When" inline defaultValue="2027-03-04" {...props} />,
  'input',
);
describeContract(
  'TimePicker',
  (props) => <TimePicker label="When" defaultValue="21:30" {...props} />,
  'input',
);
describeContract(
  'DateTimePicker',
  (props) => <DateTimePicker label="When" timeZone="local" defaultValue="2027-03-04T21:30Z" {...props} />,
  'input',
);
describeContract('DateRangePicker', (props) => <DateRangePicker label="When" {...props} />, 'input');

describe('the calendar', () => {
  test.for(['ltr', 'rtl'])('has the keys of the ARIA date picker, %s', async (dir) => {
    const onMonthPreviewed = vi.fn();
    const changes = await enter(DatePicker, { defaultValue: '2027-01-30', onMonthPreviewed }, { dir });
    expect(
      await days(
        'Alt+ArrowDown',
        forwardKey(dir),
        'PageDown',
        'End',
        'Home',
        backKey(dir),
        'ArrowUp',
        'Shift+PageDown',
        'PageUp',
        'Shift+PageUp',
        'ArrowDown',
      ),
    ).toEqual([
      '2027-01-30',
      '2027-01-31',
      '2027-02-28',
      '2027-03-06',
      '2027-02-28',
      '2027-02-27',
      '2027-02-20',
      '2028-02-20',
      '2028-01-20',
      '2027-01-20',
      '2027-01-27',
    ]);
    expect(onMonthPreviewed).toHaveBeenNthCalledWith(1, '2027-02-01T00:00:00');
    await expectNoViolations();
    expect(await walk('Tab', 'Tab', 'Tab', 'Tab', 'Tab')).toEqual([
      'Previous month',
      'Month',
      'Year',
      'Next month',
      'Wednesday, January 27, 2027',
    ]);
    await press('Enter');
    await expectFocus('textbox', 'When');
    expect([changes, input().value, submitted()]).toEqual([
      ['2027-01-27'],
      '01/27/2027',
      { when: '2027-01-27' },
    ]);
  });

  test('goes to a far month by its lists, and gives focus back to its button', async () => {
    const changes = await enter(DatePicker, { defaultValue: '2027-03-31' });
    await press('Tab', 'Enter');
    await userEvent.selectOptions(screen.getByLabelText('Year'), '1984');
    await userEvent.selectOptions(screen.getByLabelText('Month'), 'February');
    await userEvent.click(cell('1984-02-29'));
    await expectFocus('button', 'Choose a date');
    await press('Space', 'ArrowLeft', 'Escape');
    await expectFocus('button', 'Choose a date');
    expect(changes).toEqual(['1984-02-29']);
  });

  test('stops at the limits, and reaches an unavailable day but does not take it', async () => {
    const changes = await enter(DatePicker, {
      defaultValue: '2027-03-04',
      min: '2027-03-02',
      max: '2027-04-02',
      unavailableDates: ['2027-03-05'],
    });
    expect(await days('ArrowDown', 'ArrowRight', 'Enter', 'ArrowUp', 'Shift+PageDown')).toEqual([
      '2027-03-04',
      '2027-03-05',
      '2027-03-05',
      '2027-03-02',
      '2027-04-02',
    ]);
    await userEvent.click(button('Previous month'));
    expect([
      focusedName(),
      button('Previous month').ariaDisabled,
      cell('2027-03-05').ariaDisabled,
      changes,
    ]).toEqual(['Previous month', 'true', 'true', []]);
  });

  test.for([
    ['de', {}, '2027-03-01', 'März 2027'],
    ['de', { startOfWeek: 0 }, '2027-02-28', 'März 2027'],
    ['th-TH', {}, '2027-02-28', 'มีนาคม 2570'],
    ['fa-IR', {}, '2027-02-20', /اسفند/],
  ])('in %s with %j starts on %s', async ([lang, props, first, name]) => {
    await enter(DatePicker, { inline: true, defaultValue: '2027-03-04', ...props }, { lang });
    expect(screen.getByRole('grid', { name }).querySelector('td').dataset.date).toBe(first);
  });

  test.for([
    ['en', '0001-01-01', 'PageUp'],
    ['fa', '0001-01-01', 'ArrowUp'],
    ['th', '9999-12-31', 'PageDown'],
  ])('in %s stays on %s', async ([lang, day, key]) => {
    await enter(DatePicker, { defaultValue: day }, { lang });
    expect(await days('ArrowDown', key)).toEqual([day, day]);
  });

  test('inline, follows what is typed, marks events, and is off in a disabled fieldset', async () => {
    const onChange = vi.fn();
    const page = (disabled) => (
      <fieldset lang="en" disabled={disabled}>
        <DatePicker label="When" inline events={[{ date: new Date(1999, 11, 24, 23) }]} onChange={onChange} />
      </fieldset>
    );
    const { rerender } = render(page(false));
    await userEvent.fill(input(), '31 Dec 1999');
    expect([cell('1999-12-31').ariaSelected, cell('1999-12-24').ariaLabel]).toEqual([
      'true',
      'Friday, December 24, 1999, has events',
    ]);
    await expectFocus('textbox', 'When');
    rerender(page(true));
    await expect.poll(() => document.querySelector('td[tabindex]')).toBeNull();
    cell('1999-12-24').click();
    expect(onChange.mock.calls).toEqual([['1999-12-31']]);
  });
});

describe('a picker', () => {
  test.for([
    [DatePicker, '2027-02-31'],
    [DatePicker, '2027-03-04T00:00:00Z'],
    [TimePicker, '9pm'],
    [DateTimePicker, '2027-03-04'],
  ])('shows a malformed value with an error, and blocks its form (%#)', async ([Picker, value]) => {
    const changes = await enter(Picker, { value });
    await press('ArrowDown', 'Escape');
    expect([input().value, input().checkValidity(), changes]).toEqual([value, false, []]);
    expect(input()).toHaveAccessibleDescription(
      new RegExp(`given “${value}”, which is not a valid ISO value`),
    );
  });

  test('throws for a malformed limit or zone', () => {
    expect(() => renderToString(<DatePicker label="When" min="4/3/2027" />)).toThrow(
      'cannot read "4/3/2027" in min',
    );
    expect(() => renderToString(<DateTimePicker label="When" timeZone="Paris" />)).toThrow(
      'no timeZone "Paris"',
    );
  });

  test('reads what was typed before hydration', () => {
    const onChange = vi.fn();
    const page = (
      <StrictMode>
        <div lang="de">
          <DatePicker label="When" name="when" defaultValue="2027-03-04" onChange={onChange} />
        </div>
      </StrictMode>
    );
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(page);
    expect([input().name, input().value]).toEqual(['when', '2027-03-04']);
    input().value = '5.6.27';
    render(page, { container, hydrate: true });
    expect(onChange.mock.calls).toEqual([['2027-06-05']]);
  });

  test('keeps what a form action saved, when React resets the form', async () => {
    function Form() {
      const [saved, setSaved] = useState({ when: '2027-03-04' });
      return (
        <form lang="en-US" action={async (data) => setSaved(Object.fromEntries(data))}>
          <DatePicker label="When" name="when" defaultValue={saved.when} help={saved.when} />
        </form>
      );
    }
    render(<Form />);
    await userEvent.fill(input(), '6 May 2027');
    await press('Enter');
    await expect.element(input()).toHaveAccessibleDescription('2027-05-06');
    expect([input().value, submitted()]).toEqual(['05/06/2027', { when: '2027-05-06' }]);
  });

  test('works under react-hook-form, and is blurred only when all of it is left', async () => {
    const form = createRef();
    function Form() {
      const methods = useForm({ mode: 'onBlur', defaultValues: { when: '' } });
      form.current = methods;
      return (
        <form>
          <Controller
            control={methods.control}
            name="when"
            rules={{ required: 'Say when.' }}
            render={({ field, fieldState }) => (
              <DatePicker label="When" {...field} error={fieldState.error?.message} />
            )}
          />
          <button>Send</button>
        </form>
      );
    }
    render(<Form />);
    form.current.setFocus('when');
    await expectFocus('textbox', 'When');
    await press('Tab', 'Enter', 'PageDown', 'Tab', 'Escape');
    await expectFocus('button', 'Choose a date');
    expect(form.current.getFieldState('when').isTouched).toBe(false);
    await press('Tab');
    await expect.element(input()).toHaveAccessibleDescription('Say when.');
  });

  test.for([
    [DatePicker, 'currentDate', '2027-05-06', '2027-05-06T21:30:15'],
    [TimePicker, 'currentTime', '8am', '2027-03-04T08:00:00'],
    [DateTimePicker, 'currentDate', '5/6/27 8am', '2027-05-06T08:00:00'],
  ])(
    'takes a Date as Gutenberg does, and keeps the part that it does not edit (%#)',
    async ([Picker, prop, text, result]) => {
      let last;
      function Owner() {
        const [current, setCurrent] = useState(new Date(2027, 2, 4, 21, 30, 15));
        return (
          <Picker label="When" {...{ [prop]: current }} onChange={(next) => setCurrent((last = next))} />
        );
      }
      await enter(Owner);
      await press('Backspace');
      await userEvent.fill(input(), text);
      expect(last).toBe(result);
    },
  );
});

test('a time is chosen from a list, which may run over midnight', async () => {
  const changes = await enter(TimePicker, {
    defaultValue: '23:10',
    min: '22:00',
    max: '01:00',
    minuteStep: 60,
  });
  expect(await walk('ArrowDown', 'ArrowDown', 'End', 'Home')).toEqual([
    '11:00 PM',
    '12:00 AM',
    '1:00 AM',
    '10:00 PM',
  ]);
  await expectNoViolations();
  await press('Enter');
  await expectFocus('textbox', 'When');
  await userEvent.fill(input(), '2am');
  await press('Enter');
  expect(changes).toEqual(['22:00']);
  expect(input()).toHaveAccessibleDescription('Enter 1:00 AM or earlier.');
});

describe('a date and time', () => {
  const timeZone = 'America/New_York';

  test('in a repeated hour waits for the user to say which', async () => {
    const changes = await enter(DateTimePicker, { timeZone });
    await userEvent.fill(input(), '11/7/2027 1:30am');
    await press('Enter');
    expect(input()).toHaveAccessibleDescription(/happens twice/);
    await press('Tab', 'Tab', 'Tab', 'Enter');
    await expectFocus('button', 'Second 1:30 AM (UTC-05:00)');
    expect([changes, input().validity.valid]).toEqual([['2027-11-07T01:30:00-05:00'], true]);
    await expectNoViolations();
  });

  test('keeps a value in the second occurrence, even when its day is picked again or its minutes change', async () => {
    const changes = await enter(DateTimePicker, { timeZone, defaultValue: '2027-11-07T06:30:00Z' });
    await press('ArrowDown', 'Enter');
    expect([input().value, changes, submitted()]).toEqual([
      '11/07/2027 1:30 AM UTC-05:00',
      [],
      { when: '2027-11-07T06:30:00Z' },
    ]);
    await press('Tab');
    await userEvent.keyboard('1:45 am');
    expect(changes.at(-1)).toBe('2027-11-07T01:45:00-05:00');
  });

  test('says why a picked day has no such time, and takes another', async () => {
    const changes = await enter(DateTimePicker, { timeZone, defaultValue: '2027-03-13T02:30:00-05:00' });
    await press('ArrowDown', 'ArrowRight', 'Enter');
    expect(screen.getByRole('dialog')).toHaveTextContent('There is no 2:30 AM on 03/14/2027');
    await press('Tab', 'ArrowDown', 'ArrowDown', 'Enter');
    await expectFocus('textbox', 'Time');
    await expectNoViolations();
    await userEvent.click(button('Done'));
    await expectFocus('textbox', 'When');
    expect([changes, input().ariaInvalid]).toEqual([['2027-03-14T03:00:00-04:00'], null]);
  });

  test('is not done while its time is refused, and is blurred by a click from its calendar to elsewhere', async () => {
    const onBlur = vi.fn();
    await enter(DateTimePicker, { defaultValue: '2027-03-04T21:30:00', onBlur });
    await press('ArrowDown', 'Tab', '7');
    await userEvent.click(button('Done'));
    await expectFocus('textbox', 'Time');
    expect([document.activeElement.ariaInvalid, onBlur.mock.calls.length]).toEqual(['true', 0]);
    await userEvent.click(button('Send'));
    await expect.poll(() => onBlur.mock.calls.map(([event]) => event.target)).toEqual([input()]);
  });

  test('with no zone stays at the offset of its value', async () => {
    const changes = await enter(DateTimePicker, { defaultValue: '2027-03-04T21:30:00+05:45' });
    expect(input()).toHaveAccessibleDescription('UTC+05:45');
    await press('Backspace');
    await userEvent.fill(input(), '3/5/27 9am');
    expect(changes).toEqual([null, '2027-03-05T09:00:00+05:45']);
  });

  test('inline, is reset as one field', async () => {
    const changes = await enter(DateTimePicker, { inline: true, defaultValue: '2027-03-04T21:30:00' });
    await userEvent.click(cell('2027-03-09'));
    await userEvent.fill(screen.getByLabelText('Time'), '8am');
    input().form.reset();
    await expect.poll(submitted).toEqual({ when: '2027-03-04T21:30:00' });
    expect(changes).toEqual(['2027-03-09T21:30:00', '2027-03-09T08:00:00', '2027-03-04T21:30:00']);
    expect(screen.getByLabelText('Time').value).toBe('9:30 PM');
  });
});

describe('a range', () => {
  const defaultValue = { start: '2027-03-10', end: '2027-03-11' };

  test('is picked in either order, and Escape first drops a half-made one', async () => {
    const changes = await enter(DateRangePicker, { defaultValue });
    await press('ArrowDown', 'ArrowDown', 'Enter', 'Escape', 'Enter', 'PageUp');
    expect([changes, cell('2027-03-01').ariaSelected]).toEqual([[], 'true']);
    await expectNoViolations();
    await press('Enter');
    await expectFocus('textbox', 'When');
    expect(changes).toEqual([{ start: '2027-02-17', end: '2027-03-17' }]);
    expect(submitted()).toEqual({ 'when[start]': '2027-02-17', 'when[end]': '2027-03-17' });
  });

  test('cannot be picked across an unavailable day', async () => {
    const changes = await enter(DateRangePicker, {
      defaultValue,
      inline: true,
      unavailableDates: (day) => day === '2027-03-15',
    });
    await userEvent.click(cell('2027-03-12'));
    await press('PageDown', 'Enter', 'PageUp');
    expect(['14', '15', '16'].map((day) => cell(`2027-03-${day}`).ariaDisabled)).toEqual([
      null,
      'true',
      'true',
    ]);
    await userEvent.click(cell('2027-03-14'));
    expect(changes).toEqual([{ start: '2027-03-12', end: '2027-03-14' }]);
  });

  test('that is given reversed has an error', async () => {
    await enter(DateRangePicker, { value: { start: '2027-03-11', end: '2027-03-10' } });
    expect(input().validationMessage).toBe('The last day is before the first.');
  });
});
