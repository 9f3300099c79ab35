'use client';

import { CalendarRange } from 'lucide-react';
import { forwardRef, useRef, useState, type ComponentProps } from 'react';
import { speak } from '../../a11y/speak.js';
import { isUnhandledEscape } from '../../a11y/unhandled-escape.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { useRegisterCheck } from '../base-control/use-register-check.js';
import { Calendar, splitCalendarProps, type CalendarProps } from './calendar.js';
import { DateField, type Kind, type PickerProps } from './date-field.js';
import type { DateFormat } from './date-format.js';
import { checkRange, dayRules, parseDayProp } from './day-rules.js';
import { parseDay } from './iso.js';
import { readRangeText } from './read-text.js';
import { parseZone } from './time-zone.js';
import { useReader } from './use-reader.js';

/** The first and the last day of a range, as ISO dates. Both are in it. */
export interface DateRange {
  start: string;
  end: string;
}

export interface DateRangePickerProps extends PickerProps, CalendarProps {
  /** The range, such as `{ start: "2027-03-04", end: "2027-03-10" }`, if the owner keeps it. `null` is an empty field. */
  value?: DateRange | null;
  /** The range at first, and after its form is reset. Default: the first `value`, or `null`. */
  defaultValue?: DateRange | null;
  /** Called with each whole range that is typed or chosen, `null` for no text, or the earlier range for refused text. */
  onChange?: (value: DateRange | null) => void;
  /** A form submits the two days as `name[start]` and `name[end]`. */
  name?: string;
  /** The earliest date. Default: no limit. */
  min?: string;
  /** The latest date. Default: no limit. */
  max?: string;
  /** Lets a range have unavailable days, such as weekends, between its ends. Default: `false`. */
  allowUnavailableInRange?: boolean;
  /** The zone that says which day is today, such as "Europe/Paris". Default: the user's. */
  timeZone?: string;
}

// Inside the field a range is an ISO interval, so that two equal ranges are the same value.
function toInterval(range: DateRange | null | undefined) {
  if (range === undefined) return undefined;
  if (typeof range !== 'object') return String(range);
  return range?.start || range?.end ? `${range.start ?? ''}/${range.end ?? ''}` : null;
}

function endsOf(interval: string | null): [string, string] {
  const [start = '', ...rest] = interval?.split('/') ?? [];
  return [start, rest.join('/')];
}

const showRange = (format: DateFormat, ends: string[]) => ends.map(format.day).join(' – ');

/** A calendar in which two picks, in either order, make a range. */
function RangeCalendar({
  mayHaveGaps,
  ...props
}: Omit<ComponentProps<typeof Calendar>, 'onPick'> & { mayHaveGaps: boolean }) {
  const { __ } = useI18n();
  const { chooser, rules } = props;
  const [begun, setBegun] = useState<{ anchor: string; reach: string; over: string | null }>();
  if (begun && begun.over !== chooser.value) setBegun(undefined);
  const [start, end] = begun ? [begun.anchor, begun.reach].sort() : endsOf(chooser.value);
  const prompt = begun ? __('Choose the last day.', 'quoin') : __('Choose the first day.', 'quoin');
  // After a pick the calendar stays where it is, and does not turn back to the first day.
  const [picked, setPicked] = useState<{ value: string; day: string }>();

  function pick(day: string) {
    if (!begun) {
      speak(__('Choose the last day.', 'quoin'));
      return setBegun({ anchor: day, reach: day, over: chooser.value });
    }
    const ends = [begun.anchor, day].sort();
    setBegun(undefined);
    setPicked({ value: ends.join('/'), day });
    chooser.enter(showRange(chooser.reader.format, ends));
    chooser.close();
  }

  function bar(first: string, last: string) {
    if (!begun || mayHaveGaps) return () => false;
    const { anchor } = begun;
    if (rules.isTooLong(anchor, first)) return () => true;
    const before = first < anchor && rules.firstUnavailable(anchor, first);
    const after = last > anchor && rules.firstUnavailable(anchor, last);
    return (day: string) => Boolean((before && day < before) || (after && day > after));
  }

  return (
    <div
      role="presentation"
      onKeyDown={(event) => {
        if (!begun || !isUnhandledEscape(event)) return;
        event.preventDefault();
        setBegun(undefined);
      }}
    >
      <Calendar
        {...props}
        isRange
        start={start}
        end={end}
        shows={picked?.value === chooser.value ? picked.day : endsOf(chooser.value)[0] || undefined}
        bar={bar}
        onPick={pick}
        onPoint={begun && ((reach) => !bar(reach, reach)(reach) && setBegun({ ...begun, reach }))}
      />
      <p className="quoin-calendar__prompt">{prompt}</p>
    </div>
  );
}

/**
 * A labelled field for a first and a last day, which are typed with a dash between them or chosen in a calendar. The
 * range is never reversed, and has no unavailable day in it. The ref and any other props go to its `<input>`.
 */
export const DateRangePicker = /* @__PURE__ */ forwardRef<HTMLInputElement, DateRangePickerProps>(
  function DateRangePicker(props, ref) {
    const { __ } = useI18n();
    const [calendar, { value, defaultValue, onChange, ...others }] = splitCalendarProps(props);
    const { min, max, timeZone, allowUnavailableInRange: mayHaveGaps = false, ...rest } = others;
    useRegisterCheck(props.onChange);
    const inputRef = useRef<HTMLInputElement>(null);
    const rules = dayRules(calendar, parseDayProp('min', min), parseDayProp('max', max));
    const reader = useReader(inputRef, {
      dateOrder: calendar.dateOrder,
      zone: parseZone(timeZone),
      allowsDay: rules.isInLimits,
    });

    const kind: Kind = {
      icon: CalendarRange,
      action: __('Choose dates', 'quoin'),
      example: '{ start: "2027-03-04", end: "2027-03-10" }',
      placeholder: ({ format }) => `${format.pattern} – ${format.pattern}`,
      show: ({ format }, interval) =>
        endsOf(interval).every(parseDay) ? showRange(format, endsOf(interval)) : undefined,
      read(reader, text) {
        const ends = readRangeText(reader, text);
        checkRange(reader, rules, ends, mayHaveGaps);
        return ends.join('/');
      },
      check: (reader, interval) => checkRange(reader, rules, endsOf(interval), mayHaveGaps),
      entries: (name, interval) =>
        endsOf(interval).map((day, at) => [`${name}[${at ? 'end' : 'start'}]`, day]),
      renderChooser: (chooser) => <RangeCalendar {...calendar} {...{ chooser, rules, mayHaveGaps }} />,
    };
    return (
      <DateField
        {...rest}
        {...{ ref, inputRef, reader, kind }}
        value={toInterval(value)}
        defaultValue={toInterval(defaultValue)}
        onChange={(interval) => {
          const [start, end] = endsOf(interval);
          onChange?.(interval ? { start, end } : null);
        }}
      />
    );
  },
);
