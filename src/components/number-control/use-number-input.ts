'use client';

import type { InputHTMLAttributes, ReactNode, RefObject } from 'react';
import type { Translator } from '../../i18n/translate.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { useFieldLocale } from '../base-control/use-field-locale.js';
import type { Reading } from '../base-control/use-typed-value.js';
import { formatNumber, readNumber } from './number-text.js';
import { toPlainText, withoutAffixes } from './plain-text.js';
import { useSpinbutton, type SpinbuttonProps } from './use-spinbutton.js';

/** A way to write numbers, and to read them back. */
export interface NumberStyle {
  show: (number: number, locale: string | undefined) => string;
  read: (i18n: Translator, text: string, affixes: ReactNode[], locale: string | undefined) => Reading<number>;
}

const plainStyle: NumberStyle = {
  show: formatNumber,
  read: (i18n, text, affixes, locale) => readNumber(i18n, withoutAffixes(text, affixes), locale),
};

interface Options
  extends SpinbuttonProps<number | null>, Pick<InputHTMLAttributes<HTMLInputElement>, 'inputMode'> {
  allowEmpty?: boolean;
  numberStyle?: NumberStyle;
  prefix?: ReactNode;
  suffix?: ReactNode;
}

/** Plain JavaScript may give a number as a string. */
function numberOf(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  return Number.isFinite(number) ? (number as number) : undefined;
}

/** A spinbutton whose value is a number, or `null`. */
export function useNumberInput(ref: RefObject<HTMLInputElement | null>, options: Options) {
  const i18n = useI18n();
  const { value, min, prefix, suffix, allowEmpty = true, numberStyle = plainStyle } = options;
  const locale = useFieldLocale(ref);
  const number = numberOf(value);
  const machineText = String(number ?? (typeof value === 'string' ? value : ''));
  const typed = useSpinbutton(ref, {
    ...options,
    locale,
    shown: number === undefined ? machineText : numberStyle.show(number, locale),
    showNumber: numberStyle.show,
    read(text) {
      const plain = toPlainText(text);
      if (!plain) return allowEmpty ? { value: null } : {};
      return numberStyle.read(i18n, plain, [prefix, suffix], locale);
    },
    numberOf,
    withNumber: (_from, next) => next,
  });
  // The decimal keypad of iOS has no minus sign.
  const inputMode = options.inputMode ?? (min !== undefined && min >= 0 ? 'decimal' : 'text');
  return { ...typed, machineText, inputProps: { ...typed.inputProps, inputMode } };
}
