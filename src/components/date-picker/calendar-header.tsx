'use client';

import type { CalendarDate } from '@internationalized/date';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useI18n } from '../../i18n/use-i18n.js';
import type { DateFormat } from './date-format.js';
import { SmallButton } from './small-button.js';

/** How far the list of years goes each way. Choosing its last year brings as many more. */
const YEARS = 120;

interface CalendarHeaderProps {
  format: DateFormat;
  date: CalendarDate;
  min: CalendarDate;
  max: CalendarDate;
  disabled: boolean;
  onMove: (date: CalendarDate) => void;
}

const span = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, at) => from + at);

/** The month and the year, each a list, between buttons for the months either side. */
export function CalendarHeader({ format, date, min, max, disabled, onMove }: CalendarHeaderProps) {
  const { __ } = useI18n();
  const first = date.year === min.year ? min.month : 1;
  const last = date.year === max.year ? max.month : 12;
  const list = (
    field: 'month' | 'year',
    label: string,
    numbers: number[],
    write: (number: number) => string,
  ) => (
    <select
      key={field}
      aria-label={label}
      className="quoin-focusable quoin-calendar__list"
      disabled={disabled}
      value={date[field]}
      onChange={(event) => {
        // Turning a page is no change to the form round it.
        event.stopPropagation();
        onMove(date.set({ [field]: Number(event.target.value) }));
      }}
      // A form's reset would send it to its first option.
      form=""
    >
      {numbers.map((number) => (
        <option key={number} value={number}>
          {write(number)}
        </option>
      ))}
    </select>
  );
  const lists = [
    list('month', __('Month', 'quoin'), span(first, last), (month) =>
      format.name(date.set({ month, day: 15 }).toString(), { month: 'long' }),
    ),
    list(
      'year',
      __('Year', 'quoin'),
      span(Math.max(min.year, date.year - YEARS), Math.min(max.year, date.year + YEARS)),
      format.digits,
    ),
  ];
  const parts = format.formatter({ year: 'numeric', month: 'long' }).formatToParts(new Date(0));
  const isYearFirst = parts.find(({ type }) => type === 'year' || type === 'month')?.type === 'year';
  const turn = (months: number, label: string, isAtEnd: boolean) => (
    <SmallButton
      icon={months < 0 ? ChevronLeft : ChevronRight}
      label={label}

      className="quoin-calendar__turn"
      disabled={disabled}
      // It keeps focus as it reaches a limit.
      aria-disabled={isAtEnd || undefined}
      onClick={() => isAtEnd || onMove(date.add({ months }))}
    />
  );

  return (
    <div className="quoin-calendar__header">
      {turn(-1, __('Previous month', 'quoin'), date.year === min.year && date.month === first)}
      {isYearFirst ? lists.reverse() : lists}
      {turn(1, __('Next month', 'quoin'), date.year === max.year && date.month === last)}
    </div>
  );
}
