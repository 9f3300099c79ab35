'use client';

import type { InputHTMLAttributes, ReactNode, RefObject } from 'react';
import { useI18n } from '../../i18n/use-i18n.js';
import { useFieldLocale } from '../base-control/use-field-locale.js';
import { formatNumber, readNumber, toPlainText } from './number-text.js';
import { useSpinbutton, type SpinbuttonProps } from './use-spinbutton.js';

interface Options
  extends SpinbuttonProps<number | null>, Pick<InputHTMLAttributes<HTMLInputElement>, 'inputMode'> {
  allowEmpty?: boolean;
  prefix?: ReactNode;
  suffix?: ReactNode;
}

/** Plain JavaScript may give a number as a string. */
function numberOf(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  return Number.isFinite(number) ? (number as number) : undefined;
}

/** People type or paste the sign that the field shows, as in `50%` and `$20`. */
function withoutAffixes(text: string, affixes: ReactNode[]): string {
  for (const affix of affixes) {
    const sign = typeof affix === 'string' && !/[\p{N}]|^[-+.,\s]*$/u.test(affix) && toPlainText(affix);
    if (!sign) continue;
    const minus = text.startsWith('-') ? '-' : '';
    if (text.startsWith(minus + sign)) return minus + text.slice(minus.length + sign.length);
    if (text.endsWith(sign)) return text.slice(0, -sign.length);
  }
  return text;
}

/** A spinbutton whose value is a number, or `null`. */
export function useNumberInput(ref: RefObject<HTMLInputElement | null>, options: Options) {
  const i18n = useI18n();
  const { value, min, prefix, suffix, allowEmpty = true } = options;
  const locale = useFieldLocale(ref);
  const number = numberOf(value);
  const machineText = String(number ?? (typeof value === 'string' ? value : ''));
  const typed = useSpinbutton(ref, {
    ...options,
    locale,
    shown: number === undefined ? machineText : formatNumber(number, locale),
    read(text) {
      const plain = toPlainText(text);
      if (!plain) return allowEmpty ? { value: null } : {};
      return readNumber(i18n, withoutAffixes(plain, [prefix, suffix]), locale);
    },
    numberOf,
    withNumber: (_from, next) => next,
  });
  // The decimal keypad of iOS has no minus sign.
  const inputMode = options.inputMode ?? (min !== undefined && min >= 0 ? 'decimal' : 'text');
  return { ...typed, machineText, inputProps: { ...typed.inputProps, inputMode } };
}
