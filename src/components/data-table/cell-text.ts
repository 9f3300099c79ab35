import type { ReactNode } from 'react';
import type { Translator } from '../../i18n/translate.js';
import type { Column } from './columns.js';

const ISO_DATE = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/;

/** A number as a database or a CSV file gives it. */
export const DECIMAL = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)$/;

export const isDate = (value: unknown): value is Date =>
  Object.prototype.toString.call(value) === '[object Date]';

/** The time of an ISO date. One with no offset is the same day and hour everywhere, and is read as UTC. */
export function readIsoDate(text: string): { time: number; isFloating: boolean } | undefined {
  const match = ISO_DATE.exec(text);
  if (!match) return undefined;
  const [, offset] = match;
  const ending = text.length === 10 ? '' : offset ? (offset.length === 3 ? ':00' : '') : 'Z';
  const time = Date.parse(text.replace(' ', 'T') + ending);
  // Some engines take 30 February for a day in March.
  const isReal =
    !Number.isNaN(time) && new Date(text.slice(0, 10)).getUTCDate() === Number(text.slice(8, 10));
  return isReal ? { time, isFloating: !offset } : undefined;
}

export interface CellLocale extends Pick<Translator, '__'> {
  locale: string;
  /** Undefined for the reader's own. */
  timeZone: string | undefined;
}

// Making a format costs as much as using it a hundred times, and columns are often written inline.
const formats = /* @__PURE__ */ new Map<string, unknown>();
function formatOf<Options, Format>(
  Kind: new (locale: string, options: Options) => Format,
  locale: string,
  options: Options,
): Format {
  const key = Kind.name + locale + JSON.stringify(options);
  if (!formats.has(key)) formats.set(key, new Kind(locale, options));
  return formats.get(key) as Format;
}

/** What a cell shows for a field's value. Text that is not of the column's kind is shown as it is. */
export function showValue<Row>(value: unknown, column: Column<Row>, cellLocale: CellLocale): ReactNode {
  const { __, locale, timeZone } = cellLocale;
  const { numberFormat, dateFormat } = column;
  const showDate = (time: number, zone?: string) =>
    formatOf(Intl.DateTimeFormat, locale, {
      ...(dateFormat ?? { dateStyle: 'medium' }),
      timeZone: zone ?? dateFormat?.timeZone ?? timeZone,
    }).format(time);

  if (isDate(value) || (dateFormat && typeof value === 'number')) {
    const time = new Date(value).getTime();
    return Number.isNaN(time) ? null : showDate(time);
  }
  if (Number.isNaN(value)) return null;
  if (typeof value === 'boolean') return value ? __('Yes', 'quoin') : __('No', 'quoin');
  if (Array.isArray(value) && value.every((one) => typeof one !== 'object')) return value.join(', ');
  if (typeof value === 'object' || value === undefined) return value as ReactNode;

  const text = String(value);
  const date = dateFormat && readIsoDate(text.trim());
  if (date) return showDate(date.time, date.isFloating ? 'UTC' : undefined);
  const isNumber = typeof value !== 'string' || DECIMAL.test(text.trim());
  // A string is formatted with all its digits.
  return numberFormat && isNumber
    ? formatOf(Intl.NumberFormat, locale, numberFormat).format(value as number)
    : text;
}
