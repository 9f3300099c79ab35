'use client';

import type { RefObject } from 'react';
import { useI18n } from '../../i18n/use-i18n.js';
import { useFieldLocale, useIsHydrated } from '../base-control/use-field-locale.js';
import { dateFormat, type DateOrder } from './date-format.js';
import { todayIn, type Zone } from './time-zone.js';
import type { Reader } from './tokens.js';

interface Options extends Pick<Reader, 'allowsDay' | 'allowsTime'> {
  dateOrder?: DateOrder;
  is12Hour?: boolean;
  zone?: Zone;
}

/**
 * How a field writes and reads dates. There is none until hydration, even with a provider's locale, since a server's
 * clock and its data on locales are not the browser's.
 */
export function useReader(
  ref: RefObject<Element | null>,
  { dateOrder, is12Hour, zone, ...rest }: Options,
): Reader | undefined {
  const { __ } = useI18n();
  const locale = useFieldLocale(ref);
  if (!useIsHydrated() || !locale) return undefined;
  return { ...rest, __, format: dateFormat(locale, dateOrder, is12Hour), today: () => todayIn(zone) };
}
