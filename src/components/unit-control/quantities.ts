import { sprintf } from '../../i18n/sprintf.js';
import type { Translator } from '../../i18n/translate.js';
import type { Reading } from '../base-control/use-typed-value.js';
import { isOneCssValue } from '../css-value.js';
import { readNumber } from '../number-control/number-text.js';
import { toPlainText } from '../number-control/plain-text.js';

export interface Unit {
  /** The unit as CSS writes it, or `''` for a plain number. */
  value: string;
  /** What the list shows. Default: `value`. */
  label?: string;
  /** How far an arrow key moves a number in this unit. Default: 0.1 for `em` and `rem`, else 1. */
  step?: number;
  /** The number that `isResetValueOnUnitChange` starts from. */
  default?: number;
}

/** Splits a length as CSS writes it: "1.5em" is 1.5 and "em". A plain number has the unit `''`. */
export function parseQuantity(length: string): { number: number; unit: string } | undefined {
  const [, digits, unit = ''] =
    /^([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?) ?(%|[a-z]*)$/.exec(length.trim().toLowerCase()) ?? [];
  const number = Number(digits);
  return Number.isFinite(number) ? { number, unit } : undefined;
}

function isExpression(text: string): boolean {
  if (!/^(calc|clamp|min|max|var)\(.+\)$/i.test(text) || !isOneCssValue(text)) return false;
  // A server and jsdom cannot judge the arithmetic.
  return globalThis.CSS?.supports?.('width', text) ?? true;
}

interface Offer {
  /** The unit of a number that is typed with none. */
  unit: string;
  units: string[];
  keywords: readonly string[];
  allowExpressions: boolean;
}

/** Reads all of a typed length, and writes it as CSS does. */
export function readQuantity(
  i18n: Translator,
  text: string,
  locale: string | undefined,
  offer: Offer,
): Reading<string> {
  const { __ } = i18n;
  const plain = toPlainText(text);
  if (!plain || (offer.allowExpressions && isExpression(plain))) return { value: plain };
  // Turkish writes its per cent sign first.
  const lower = plain.toLowerCase().replace(/^%(.+)/, '$1%');
  const named = (name: string) => (known: string) => known.toLowerCase() === name;
  const keyword = offer.keywords.find(named(lower));
  if (keyword) return { value: keyword };

  const typedUnit = /(%|[a-z]{1,16})$/.exec(lower)?.[0] ?? '';
  const { value: number, fault } = readNumber(i18n, lower.slice(0, lower.length - typedUnit.length), locale);
  if (number === undefined) return { fault };
  const unit = typedUnit ? offer.units.find(named(typedUnit)) : offer.unit;
  if (unit !== undefined) return { value: number + unit };

  const list = offer.units.filter(Boolean).join(', ');
  if (!list) return { fault: __('Enter a number with no unit.', 'quoin') };
  // translators: %s is a list of units, such as "px, em, %".
  return { fault: sprintf(__('Use one of these units: %s.', 'quoin'), list) };
}
