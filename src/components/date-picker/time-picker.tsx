'use client';

import { Clock } from 'lucide-react';
import { forwardRef, useRef } from 'react';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { useRegisterCheck } from '../base-control/use-register-check.js';
import { flag } from '../class-names.js';
import { NavigableMenu } from '../navigable/navigable-menu.js';
import { DateField, type Chooser, type Kind, type PickerProps } from './date-field.js';
import { refuseEarly, refuseLate } from './day-rules.js';
import {
  DAY,
  HOUR,
  MINUTE,
  parseMoment,
  parseProp,
  parseTime,
  timeOf,
  wallOf,
  writeMoment,
  writeTime,
} from './iso.js';
import { readTimeText } from './read-text.js';
import { todayIn } from './time-zone.js';
import type { Reader } from './tokens.js';
import { useCurrentDate, type CurrentDate } from './use-current-date.js';
import { useReader } from './use-reader.js';

export interface ClockProps {
  /** Whether times have AM and PM. Default: the locale's custom. */
  is12Hour?: boolean;
  /** The minutes between the times in the list. Any time can be typed. Default: `30`. */
  minuteStep?: number;
}

export interface TimePickerProps extends PickerProps, ClockProps {
  /** The time of day, such as "21:30" or "21:30:15", if the owner keeps it. `null` is an empty field. */
  value?: string | null;
  /** The time at first, and after its form is reset. Default: the first `value`, or `null`. */
  defaultValue?: string | null;
  /** Called with each time that is typed or chosen, `null` for no text, or the earlier time for refused text. */
  onChange?: (value: string | null) => void;
  /** The earliest time. If it is after `max`, the times allowed run over midnight. Default: no limit. */
  min?: string;
  /** The latest time. Default: no limit. */
  max?: string;
  /** In place of `value`, as in Gutenberg: `onChange` then keeps its date, as in "2027-03-04T21:30:00". */
  currentTime?: CurrentDate;
}

function TimeList({ chooser, times, label }: { chooser: Chooser; times: number[]; label: string }) {
  const { format } = chooser.reader;
  const chosen = parseTime(chooser.value ?? '');
  const distance = (time: number) => Math.abs(time - (chosen ?? 9 * HOUR));
  const nearest = useRef(
    times.indexOf(times.reduce((best, time) => (distance(time) < distance(best) ? time : best))),
  );
  const ref = useRef<HTMLDivElement>(null);
  useClientLayoutEffect(() => {
    const list = ref.current;
    const option = list?.children[nearest.current] as HTMLElement | undefined;
    option?.focus(ringAfterKey({ preventScroll: true }));
    // The popover has no size until it is shown.
    queueMicrotask(() => list && option && (list.scrollTop = option.offsetTop - 3 * option.offsetHeight));
  }, []);

  return (
    <NavigableMenu ref={ref} role="listbox" label={label} className="quoin-time-list">
      {times.map((time) => (
        <button
          key={time}
          type="button"
          role="option"
          aria-selected={time === chosen}
          className="quoin-focusable quoin-time-list__option"
          data-selected={flag(time === chosen)}
          onClick={() => {
            chooser.enter(format.time(time));
            chooser.close();
          }}
        >
          {format.time(time)}
        </button>
      ))}
    </NavigableMenu>
  );
}

/**
 * A labelled field for a time of day, which is typed or chosen from a list. Its value is an ISO time, with no date and
 * so no time zone. The ref and any other props go to its `<input>`.
 */
export const TimePicker = /* @__PURE__ */ forwardRef<HTMLInputElement, TimePickerProps>(
  function TimePicker(props, ref) {
    const { __ } = useI18n();
    const { min: givenMin, max: givenMax, is12Hour, minuteStep = 30, currentTime, ...rest } = props;
    useRegisterCheck(props.onChange);
    const inputRef = useRef<HTMLInputElement>(null);
    const min = parseProp('min', givenMin, parseTime, '21:30') ?? 0;
    const max = parseProp('max', givenMax, parseTime, '21:30') ?? DAY - 1;
    const allowsTime = (time: number) => timeOf(time - min) <= timeOf(max - min);
    const reader = useReader(inputRef, { is12Hour, allowsTime });
    const valueProps = useCurrentDate(
      props,
      currentTime,
      (whole) => writeTime(timeOf(parseMoment(whole)?.wall ?? 0)),
      (time, whole) => writeMoment({ wall: wallOf(whole?.slice(0, 10) ?? todayIn(), parseTime(time)) }),
    );

    function check(reader: Reader, time: number): number {
      if (allowsTime(time)) return time;
      const isEarly = min > max ? min - time < time - max : time < min;
      return isEarly
        ? refuseEarly(reader, reader.format.time(min))
        : refuseLate(reader, reader.format.time(max));
    }

    function listTimes(): number[] {
      const step = Math.max(1, Math.round(minuteStep) || 30) * MINUTE;
      return Array.from({ length: Math.floor(timeOf(max - min) / step) + 1 }, (_, at) =>
        timeOf(min + at * step),
      );
    }

    const action = __('Choose a time', 'quoin');
    const kind: Kind = {
      icon: Clock,
      action,
      example: '21:30',
      placeholder: () => '--:--',
      show({ format }, value) {
        const time = parseTime(value);
        return time === undefined ? undefined : format.time(time);
      },
      read: (reader, text) => writeTime(check(reader, readTimeText(reader, text))),
      check: (reader, value) => check(reader, parseTime(value) ?? 0),
      renderChooser: (chooser) => (
        <TimeList chooser={chooser} times={listTimes()} label={__('Time', 'quoin')} />
      ),
    };
    return <DateField {...rest} {...valueProps} {...{ ref, inputRef, reader, kind }} />;
  },
);
