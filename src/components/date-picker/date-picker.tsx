'use client';

import { Calendar as CalendarIcon } from 'lucide-react';
import { forwardRef, useRef } from 'react';
import { useI18n } from '../../i18n/use-i18n.js';
import { useRegisterCheck } from '../base-control/use-register-check.js';
import { Calendar, splitCalendarProps, type CalendarProps } from './calendar.js';
import { DateField, type Kind, type PickerProps } from './date-field.js';
import { checkDay, dayRules, parseDayProp } from './day-rules.js';
import { parseDay } from './iso.js';
import { readDayText } from './read-text.js';
import { parseZone } from './time-zone.js';
import { useCurrentDate, type CurrentDate } from './use-current-date.js';
import { useReader } from './use-reader.js';

export interface DatePickerProps extends PickerProps, CalendarProps {
  /** The date, such as "2027-03-04", if the owner keeps it. `null` is an empty field. */
  value?: string | null;
  /** The date at first, and after its form is reset. Default: the first `value`, or `null`. */
  defaultValue?: string | null;
  /** Called with each date that is typed or chosen, `null` for no text, or the earlier date for refused text. */
  onChange?: (value: string | null) => void;
  /** The earliest date. Default: no limit. */
  min?: string;
  /** The latest date. Default: no limit. */
  max?: string;
  /** The zone that says which day is today, such as "Europe/Paris". Default: the user's. */
  timeZone?: string;
  /** In place of `value`, as in Gutenberg: `onChange` then keeps its time, as in "2027-03-04T21:30:00". */
  currentDate?: CurrentDate;
}

/**
 * A labelled field for a date, which is typed as the page's language writes it or chosen in a calendar. Its value is
 * an ISO date. The ref and any other props go to its `<input>`.
 */
export const DatePicker = /* @__PURE__ */ forwardRef<HTMLInputElement, DatePickerProps>(
  function DatePicker(props, ref) {
    const { __ } = useI18n();
    const [calendar, { min, max, timeZone, currentDate, ...rest }] = splitCalendarProps(props);
    useRegisterCheck(props.onChange);
    const inputRef = useRef<HTMLInputElement>(null);
    const rules = dayRules(calendar, parseDayProp('min', min), parseDayProp('max', max));
    const reader = useReader(inputRef, {
      dateOrder: calendar.dateOrder,
      zone: parseZone(timeZone),
      allowsDay: rules.isInLimits,
    });
    const valueProps = useCurrentDate(
      props,
      currentDate,
      (whole) => whole.slice(0, 10),
      (day, whole) => day + (whole?.slice(10) ?? 'T00:00:00'),
    );

    const kind: Kind = {
      icon: CalendarIcon,
      action: __('Choose a date', 'quoin'),
      example: '2027-03-04',
      placeholder: ({ format }) => format.pattern,
      show: ({ format }, value) => parseDay(value) && format.day(value),
      read: (reader, text) => checkDay(reader, rules, readDayText(reader, text)),
      check: (reader, value) => checkDay(reader, rules, value),
      renderChooser: (chooser) => (
        <Calendar
          {...calendar}
          chooser={chooser}
          rules={rules}
          start={chooser.value ?? undefined}
          onPick={(day) => {
            chooser.enter(chooser.reader.format.day(day));
            chooser.close();
          }}
        />
      ),
    };
    return <DateField {...rest} {...valueProps} {...{ ref, inputRef, reader, kind }} />;
  },
);
