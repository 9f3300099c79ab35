'use client';

import { CalendarClock } from 'lucide-react';
import { forwardRef, useRef, useState, type ComponentProps } from 'react';
import { sprintf } from '../../i18n/sprintf.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { useRegisterCheck } from '../base-control/use-register-check.js';
import { Button } from '../button/button.js';
import { Calendar, splitCalendarProps, type CalendarProps } from './calendar.js';
import { DateField, type Chooser, type Kind, type PickerProps } from './date-field.js';
import { dayRules } from './day-rules.js';
import {
  dayOf,
  isInYears,
  MINUTE,
  parseMoment,
  parseTime,
  timeOf,
  wallOf,
  writeMoment,
  writeTime,
  type Moment,
} from './iso.js';
import { inZone, parseLimit, settleMoment, showMoment, showOffset, type Clock } from './moments.js';
import { readMomentText } from './read-text.js';
import { TimePicker, type ClockProps } from './time-picker.js';
import { occurrencesOf, parseZone, type Zone } from './time-zone.js';
import { attempt, type Reader } from './tokens.js';
import { useCurrentDate, type CurrentDate } from './use-current-date.js';
import { useReader } from './use-reader.js';

export interface DateTimePickerProps extends PickerProps, CalendarProps, ClockProps {
  /** The date and time, such as "2027-03-04T21:30:00+01:00", if the owner keeps it. `null` is an empty field. */
  value?: string | null;
  /** The value at first, and after its form is reset. Default: the first `value`, or `null`. */
  defaultValue?: string | null;
  /** Called with each value that is typed or chosen, `null` for no text, or the earlier value for refused text. */
  onChange?: (value: string | null) => void;
  /** The earliest date, or date and time. Default: no limit. */
  min?: string;
  /** The latest date, or date and time. Default: no limit. */
  max?: string;
  /** The zone of its clock: "Europe/Paris", "+01:00", or "local" for the user's. Default: the value's own offset, or none. */
  timeZone?: string;
  /** In place of `value`, as in Gutenberg: `onChange` then gives no offset, unless there is a `timeZone`. */
  currentDate?: CurrentDate;
}

/** What the field's text says, even if that is refused, or else its value. */
function draftOf({ reader, text, value }: Chooser, zone: Zone | undefined): Moment | undefined {
  const moment = attempt(() => readMomentText(reader, text)).value ?? parseMoment(value ?? '');
  const local = moment && inZone(moment, zone);
  return local && isInYears(local.wall) ? local : undefined;
}

/** For an hour that the clocks repeat, a button for each of the two. */
function Occurrences({ chooser, zone }: { chooser: Chooser; zone: Zone | undefined }) {
  const { __, format } = chooser.reader;
  const draft = typeof zone === 'string' ? draftOf(chooser, zone) : undefined;
  const moments = draft ? occurrencesOf(draft.wall, zone as string) : [];
  if (moments.length < 2) return null;
  const labels = [
    // translators: %1$s is a time of day that happens twice, and %2$s its offset, such as UTC+02:00.
    __('First %1$s (%2$s)', 'quoin'),
    // translators: %1$s is a time of day that happens twice, and %2$s its offset, such as UTC+01:00.
    __('Second %1$s (%2$s)', 'quoin'),
  ];
  return (
    <div className="quoin-date-field__occurrences">
      {moments.map((moment, at) => (
        <Button
          key={at}
          size="small"
          disabled={chooser.isOff}
          isPressed={moment.offset === draft?.offset}
          onClick={() => chooser.enter(showMoment(chooser.reader, moment, zone))}
        >
          {sprintf(labels[at] ?? '', format.time(timeOf(moment.wall)), showOffset(moment.offset))}
        </Button>
      ))}
    </div>
  );
}

type ChooserProps = Omit<ComponentProps<typeof Calendar>, 'onPick' | 'rules'> & ClockProps & { clock: Clock };

function MomentChooser({ clock, is12Hour, minuteStep, ...props }: ChooserProps) {
  const { chooser } = props;
  const { __ } = chooser.reader;
  const draft = draftOf(chooser, clock.zone);
  // A time may be chosen before there is a day to put it on.
  const [early, setEarly] = useState<string | null>(null);
  const timeRef = useRef<HTMLInputElement>(null);
  const day = draft && dayOf(draft.wall);
  const time = draft ? writeTime(timeOf(draft.wall)) : early;

  function enter(wall: number) {
    if (wall === draft?.wall) return;
    // Within an hour that is repeated, a change of minutes stays in the same one of the two.
    const both = (one: number) => (clock.zone === undefined ? [] : occurrencesOf(one, clock.zone));
    const isRepeated = draft && dayOf(wall) === day && both(draft.wall).length > 1;
    const same = isRepeated ? both(wall).find(({ offset }) => offset === draft.offset) : undefined;
    chooser.enter(showMoment(chooser.reader, same ?? { wall }, clock.zone));
  }

  /** With no time yet, a day starts at the first minute that is allowed. */
  function startOf(picked: string): number {
    const first = Math.max(wallOf(picked), Math.ceil((clock.min?.wall ?? -Infinity) / MINUTE) * MINUTE);
    return dayOf(first) === picked ? first : wallOf(picked);
  }

  return (
    <>
      <Calendar
        {...props}
        rules={clock.rules}
        start={day}
        onPick={(picked) => enter(time ? wallOf(picked, parseTime(time)) : startOf(picked))}
      />
      <div className="quoin-date-field__footer">
        <TimePicker
          ref={timeRef}
          label={__('Time', 'quoin')}
          hideLabelFromVision
          // The field above is the form's. This one must not be reset or submitted with it.
          form=""
          {...{ is12Hour, minuteStep }}
          disabled={chooser.isOff}
          value={time}
          onChange={(next) => (day ? next && enter(wallOf(day, parseTime(next))) : setEarly(next))}
        />
        {chooser.isOpen && (
          <Button
            variant="primary"
            onClick={() => (timeRef.current?.checkValidity() ? chooser.close() : timeRef.current?.focus())}
          >
            {__('Done', 'quoin')}
          </Button>
        )}
      </div>
      {chooser.isOpen && chooser.error && <div className="quoin-base-control__error">{chooser.error}</div>}
      {chooser.isOpen && <Occurrences chooser={chooser} zone={clock.zone} />}
    </>
  );
}

function nameZone({ format }: Reader, zone: Zone, moment: Moment | undefined): string | undefined {
  if (typeof zone === 'number') return showOffset(zone);
  const [first] = moment && moment.offset === undefined ? occurrencesOf(moment.wall, zone) : [moment];
  const when = first ? new Date(writeMoment(first)) : new Date();
  const parts = format
    .formatter({ timeZone: zone, timeZoneName: first ? 'short' : 'shortGeneric' })
    .formatToParts(when);
  return parts.find(({ type }) => type === 'timeZoneName')?.value;
}

/**
 * A labelled field for a date and a time, which are typed together or chosen in a calendar and a list. With a
 * `timeZone` its value is an instant, with an offset, and the hours that a clock change skips or repeats are seen to.
 * The ref and any other props go to its `<input>`.
 */
export const DateTimePicker = /* @__PURE__ */ forwardRef<HTMLInputElement, DateTimePickerProps>(
  function DateTimePicker(props, ref) {
    const { __ } = useI18n();
    const [calendar, { min, max, timeZone, currentDate, is12Hour, minuteStep, ...rest }] =
      splitCalendarProps(props);
    useRegisterCheck(props.onChange);
    const inputRef = useRef<HTMLInputElement>(null);
    const same = (whole: string) => whole;
    // With a zone there is no need to drop the offset, which says which of a repeated hour is meant.
    const valueProps = useCurrentDate({ ...props, keepsOffset: Boolean(timeZone) }, currentDate, same, same);

    // With no zone, an instant stays at its own offset, and not the machine's. That outlasts an emptied field.
    const given = parseMoment(String(valueProps.value ?? valueProps.defaultValue));
    const [offset, setOffset] = useState(given?.offset);
    if (given && given.offset !== offset) setOffset(given.offset);
    const zone = parseZone(timeZone) ?? offset;

    const [from, to] = [parseLimit('min', min, zone), parseLimit('max', max, zone)];
    const clock = { zone, min: from?.moment, max: to?.moment, rules: dayRules(calendar, from?.day, to?.day) };
    const reader = useReader(inputRef, {
      dateOrder: calendar.dateOrder,
      is12Hour,
      zone,
      allowsDay: clock.rules.isInLimits,
    });

    const kind: Kind = {
      icon: CalendarClock,
      action: __('Choose a date and time', 'quoin'),
      example: '2027-03-04T21:30:00',
      placeholder: ({ format }) => `${format.pattern} --:--`,
      show(reader, value) {
        const moment = parseMoment(value);
        const local = moment && inZone(moment, zone);
        return local && isInYears(local.wall) ? showMoment(reader, local, zone) : undefined;
      },
      read: (reader, text) => settleMoment(reader, readMomentText(reader, text), clock),
      check: (reader, value) => settleMoment(reader, parseMoment(value) as Moment, clock),
      suffix: (reader, value) => zone !== undefined && nameZone(reader, zone, parseMoment(value ?? '')),
      renderBelow: (chooser) => !chooser.isOpen && <Occurrences chooser={chooser} zone={zone} />,
      renderChooser: (chooser) => (
        <MomentChooser {...calendar} {...{ chooser, clock, is12Hour, minuteStep }} />
      ),
    };
    return <DateField {...rest} {...valueProps} {...{ ref, inputRef, reader, kind }} />;
  },
);
