'use client';

import { getDayOfWeek, startOfMonth, type CalendarDate } from '@internationalized/date';
import { useId, useRef, useState, type KeyboardEvent } from 'react';
import { hasFocusWithin } from '../../a11y/active-element.js';
import { blockStep, inlineStep } from '../../a11y/direction.js';
import { useIsInDisabledFieldset } from '../../a11y/disabled-fieldset.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { speak } from '../../a11y/speak.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { sprintf } from '../../i18n/sprintf.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { flag } from '../class-names.js';
import { CalendarHeader } from './calendar-header.js';
import { gregorian, inCalendar, showsDay } from './calendars.js';
import type { Chooser } from './date-field.js';
import { dateFormat, type DateOrder } from './date-format.js';
import { parseDayProp, type AvailabilityProps, type DayRules } from './day-rules.js';
import { addDays, DAY, dayOf, isInYears, pad, wallOf } from './iso.js';

/** The props of the pickers that have a calendar. */
export interface CalendarProps extends AvailabilityProps {
  /** Shows the calendar in the page, below the input, and not in a popover. Default: `false`. */
  inline?: boolean;
  /** The first day of the week, from 0 for Sunday. Default: the locale's. */
  startOfWeek?: 0 | 1 | 2 | 3 | 4 | 5 | 6;
  /** The order in which the day, month and year are typed and shown. Default: the locale's. */
  dateOrder?: DateOrder;
  /** Days to mark with a dot. A `Date` counts by its day on the user's clock. Default: none. */
  events?: readonly { date: string | Date }[];
  /** Called when the calendar turns to another month, with its start, such as "2027-04-01T00:00:00". */
  onMonthPreviewed?: (date: string) => void;
}

/** Parts a picker's props into those of its calendar and the rest. */
export function splitCalendarProps<Props extends CalendarProps>(props: Props) {
  const { unavailableDates, isInvalidDate, startOfWeek, dateOrder, events, onMonthPreviewed, ...rest } =
    props;
  return [
    { unavailableDates, isInvalidDate, startOfWeek, dateOrder, events, onMonthPreviewed },
    rest,
  ] as const;
}

interface Props extends CalendarProps {
  chooser: Chooser;
  rules: DayRules;
  /** The first and last of the chosen days, which for one day are the same. */
  start?: string;
  end?: string;
  isRange?: boolean;
  /** Given the first and last days on show, says which of them the rules allow but cannot be chosen just now. */
  bar?: (first: string, last: string) => (day: string) => boolean;
  /** The day that the calendar turns to when it changes. Default: `start`. */
  shows?: string;
  onPick: (day: string) => void;
  /** Called with the day under the pointer, or the one that the keys have reached. */
  onPoint?: (day: string) => void;
}

const WEEK = [0, 1, 2, 3, 4, 5, 6];

const dayOfEvent = (date: string | Date) =>
  typeof date === 'string'
    ? parseDayProp('events', date)
    : `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;

/** A month of days, as the grid of the ARIA date picker. */
export function Calendar({
  chooser,
  rules,
  start,
  end = start,
  shows = start,
  isRange,
  bar,
  onPick,
  onPoint,
  ...props
}: Props) {
  const { __ } = useI18n();
  const id = useId();
  const gridRef = useRef<HTMLTableElement>(null);
  const isOff = useIsInDisabledFieldset(gridRef) || chooser.isOff;
  const today = chooser.reader.today();
  const [place, setPlace] = useState({ shows, day: shows ?? today });
  if (shows !== place.shows) setPlace({ shows, day: shows ?? place.day });
  const clamp = (day: string) => (day < rules.min ? rules.min : day > rules.max ? rules.max : day);
  const cursor = clamp(place.day);

  const own = chooser.reader.format;
  const format = showsDay(own, cursor)
    ? own
    : dateFormat(new Intl.Locale(own.locale, { calendar: gregorian.identifier }).toString());
  const date = inCalendar(cursor, format.calendar);
  const monthOf = (day: string) => startOfMonth(inCalendar(day, format.calendar)).toString();
  const titleOf = (day: string) => format.name(addDays(monthOf(day), 14), { month: 'long', year: 'numeric' });
  const month = monthOf(cursor);
  const columnOf = (day: string) =>
    props.startOfWeek === undefined
      ? getDayOfWeek(inCalendar(day, gregorian), format.locale)
      : (new Date(wallOf(day)).getUTCDay() + 7 - props.startOfWeek) % 7;
  const corner = wallOf(month, -columnOf(month) * DAY);

  // Whatever turns the page, focus in the grid stays with the cursor. A popover opens with it there.
  const wantsFocus = useRef(chooser.isOpen);
  useClientLayoutEffect(() => {
    const grid = gridRef.current;
    if (grid && (wantsFocus.current || hasFocusWithin(grid)))
      grid.querySelector<HTMLElement>('[tabindex="0"]')?.focus(ringAfterKey({ preventScroll: true }));
    wantsFocus.current = false;
  }, [cursor]);

  function moveTo(target: number | CalendarDate) {
    const wall = typeof target === 'number' ? target : +target.toDate('UTC');
    const day = isInYears(wall) ? clamp(dayOf(wall)) : cursor;
    setPlace({ shows, day });
    onPoint?.(day);
    if (monthOf(day) === month) return;
    speak(titleOf(day));
    props.onMonthPreviewed?.(`${monthOf(day)}T00:00:00`);
  }

  const [first, last] = [corner, corner + 41 * DAY].map((wall) => (isInYears(wall) ? dayOf(wall) : cursor));
  const isBarred = bar?.(first ?? cursor, last ?? cursor);
  const canPick = (day: string) =>
    !isOff && rules.isInLimits(day) && !rules.isUnavailable(day) && !isBarred?.(day);

  function targetOf({ key, shiftKey, currentTarget }: KeyboardEvent): number | CalendarDate | undefined {
    const pages = { PageUp: -1, PageDown: 1 }[key];
    if (pages) return date.add(shiftKey ? { years: pages } : { months: pages });
    const along =
      { Home: -columnOf(cursor), End: 6 - columnOf(cursor) }[key] ?? inlineStep(key, currentTarget);
    const days = along ?? 7 * (blockStep(key) ?? NaN);
    return Number.isNaN(days) ? undefined : wallOf(cursor, days * DAY);
  }

  function handleKeyDown(event: KeyboardEvent) {
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || isOff) return;
    const target = targetOf(event);
    const isPress = event.key === 'Enter' || event.key === ' ';
    if (target === undefined && !isPress) return;
    event.preventDefault();
    if (target !== undefined) moveTo(target);
    else if (canPick(cursor) && !event.repeat) onPick(cursor);
  }

  const marked = new Set(props.events?.map((event) => dayOfEvent(event.date)));
  function renderDay(wall: number, column: number) {
    if (!isInYears(wall)) return <td key={column} />;
    const day = dayOf(wall);
    const isSelected = Boolean(start && end && start <= day && day <= end);
    const isReachable = !isOff && rules.isInLimits(day);
    const isAllowed = canPick(day);
    const name = format.name(day, { dateStyle: 'full' });
    return (
      <td
        key={column}
        role="gridcell"
        tabIndex={isReachable ? (day === cursor ? 0 : -1) : undefined}
        // translators: %s is a date in a calendar.
        aria-label={marked.has(day) ? sprintf(__('%s, has events', 'quoin'), name) : name}
        aria-selected={isSelected}
        aria-disabled={!isAllowed || undefined}
        aria-current={day === today ? 'date' : undefined}
        className="quoin-focusable quoin-calendar__day"
        data-date={day}
        data-selected={flag(isSelected)}
        data-start={flag(day === start)}
        data-end={flag(day === end)}
        data-disabled={flag(!isAllowed)}
        data-unavailable={flag(isReachable && rules.isUnavailable(day))}
        data-outside={flag(monthOf(day) !== month)}
        data-marked={flag(marked.has(day))}
        onPointerEnter={onPoint && (() => isAllowed && onPoint(day))}
        onClick={() => {
          if (isReachable) moveTo(wall);
          if (isAllowed) onPick(day);
        }}
      >
        {/* Orca reads a cell's text, if it has any, in place of its name. */}
        <span aria-hidden>{format.digits(inCalendar(day, format.calendar).day)}</span>
      </td>
    );
  }

  // Any week will do for the names of its days.
  const weekday = (column: number, width: 'long' | 'short' | 'narrow') =>
    format.name(addDays('2027-01-10', column - columnOf('2027-01-10')), { weekday: width });
  const width = WEEK.every((column) => weekday(column, 'short').length <= 4) ? 'short' : 'narrow';
  const limit = (day: string, years: number) =>
    showsDay(format, day) ? inCalendar(day, format.calendar) : date.add({ years });
  return (
    // An id keeps it in the accessibility tree. Without that, Orca leaves the grid for each list whose value changes.
    <div id={id} className="quoin-calendar">
      <CalendarHeader
        format={format}
        date={date}
        min={limit(rules.min, -120)}
        max={limit(rules.max, 120)}
        disabled={isOff}
        onMove={moveTo}
      />
      <table
        ref={gridRef}
        role="grid"
        aria-label={titleOf(cursor)}
        aria-multiselectable={isRange}
        aria-disabled={isOff || undefined}
        className="quoin-calendar__grid"
        onKeyDown={handleKeyDown}
      >
        <thead>
          <tr>
            {WEEK.map((column) => (
              <th key={column} scope="col" abbr={weekday(column, 'long')} className="quoin-calendar__weekday">
                {weekday(column, width)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {/* Always six weeks, so that the buttons stay put and the focused cell is never removed. */}
          {WEEK.slice(0, 6).map((row) => (
            <tr key={row}>{WEEK.map((column) => renderDay(corner + (row * 7 + column) * DAY, column))}</tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
