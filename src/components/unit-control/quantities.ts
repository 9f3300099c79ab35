import { sprintf } from '../../i18n/sprintf.js';
import { __ } from '../../i18n/translate.js';
import { isOneCssValue } from '../css-value.js';
import { parseNumber } from '../number-control/numbers.js';
import type { Reading } from '../number-control/use-spinbutton.js';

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

/** Splits "1,5 EM" into 1.5 and "em". A plain number has the unit `''`; any other text gives `undefined`. */
export function parseQuantity(text: string): { number: number; unit: string } | undefined {
  const plain = text.normalize('NFKC').trim().toLowerCase();
  // The longest CSS unit has five letters.
  const unit = /(%|[a-z]{1,5})$/.exec(plain)?.[0] ?? '';
  const number = parseNumber(plain.slice(0, plain.length - unit.length));
  return number == null ? undefined : { number, unit };
}

function isExpression(text: string): boolean {
  if (!/^(calc|clamp|min|max|var)\(.+\)$/i.test(text) || !isOneCssValue(text)) return false;
  // A server and jsdom cannot judge the arithmetic.
  return globalThis.CSS?.supports?.('width', text) ?? true;
}

/** What typed text means in a field that holds `held`, is set to `unit` and offers `units`. */
export function readQuantity(text: string, held: string, unit: string, units: string[]): Reading<string> {
  const plain = text.trim();
  if (!plain) return { value: '', withNumber: (number) => number + unit };
  const quantity = parseQuantity(plain);
  if (!quantity) return { value: text === held ? held : isExpression(plain) ? plain : undefined };

  const meant = quantity.unit ? units.find((known) => known.toLowerCase() === quantity.unit) : unit;
  if (meant === undefined) {
    // translators: %s is a list of units, such as "px, em, %".
    const fault = sprintf(__('Use one of these units: %s.', 'quoin'), units.filter(Boolean).join(', '));
    return { value: undefined, fault };
  }
  return { number: quantity.number, value: quantity.number + meant, withNumber: (number) => number + meant };
}
