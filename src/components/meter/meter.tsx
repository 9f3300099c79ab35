'use client';
import { NumberFormatter } from '@internationalized/number';
import { forwardRef, useId, useRef, type CSSProperties, type HTMLAttributes } from 'react';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { useNameCheck, type NameProps } from '../accessible-name.js';
import { useFieldLocale } from '../base-control/use-field-locale.js';
import { classNames } from '../class-names.js';
import { StatusIcon, type NoticeStatus } from '../notice/message.js';

interface MeterOptions extends Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** What is measured. Required, unless `aria-label` or `aria-labelledby` gives it. */
  label?: string;
  /** Shows only the bar. Screen readers still get the label and the amount. Default: false. */
  hideLabelFromVision?: boolean;
  /** The amount, or null if it is not known. Past `min` or `max` the bar stops, and the text still gives it. */
  value: number | null;
  /** The amount at which the bar is empty. Default: 0. */
  min?: number;
  /** The amount at which the bar is full. Default: 100. */
  max?: number;
  /** The amount in words, such as "3 of 5 seats". Default: as `formatOptions` says. */
  valueText?: string;
  /** How to write the amount, for `Intl.NumberFormat`. Default: a percentage of the range. */
  formatOptions?: Intl.NumberFormatOptions;
  /** How good the amount is, shown by a colour and an icon. */
  status?: Exclude<NoticeStatus, 'info'>;
}

export type MeterProps = MeterOptions & NameProps;

/** An amount within a known range, such as storage used. For how far a task has come, use `ProgressBar`. */
export const Meter = /* @__PURE__ */ forwardRef<HTMLDivElement, MeterProps>(function Meter(
  {
    label,
    hideLabelFromVision,
    value,
    min = 0,
    max = 100,
    valueText,
    formatOptions = { style: 'percent' },
    status,
    className,
    ...rest
  },
  forwardedRef,
) {
  const { __ } = useI18n();
  const id = useId();
  const ref = useRef<HTMLDivElement>(null);
  useNameCheck('Meter', ref);
  const locale = useFieldLocale(ref) ?? 'en';

  const amount = value ?? NaN;
  // An empty range, as in "0 of 0 seats", has no shares.
  const share = max > min ? (amount - min) / (max - min) : amount === min ? 0 : NaN;
  const shown = formatOptions.style === 'percent' ? share : amount;
  const text =
    valueText ??
    (Number.isFinite(shown)
      ? new NumberFormatter(locale, formatOptions).format(shown)
      : // translators: Shown in place of an amount that is not known.
        __('Unknown', 'quoin'));
  const now = amount > min ? Math.min(amount, Math.max(min, max)) : min;
  const filled = amount > min ? (amount >= max ? 1 : share || 0) : 0;

  return (
    <div
      role="meter"
      aria-label={label}
      aria-valuemin={min}
      aria-valuemax={max}
      aria-valuenow={now}
      aria-valuetext={text}
      {...rest}
      aria-describedby={classNames(status && id, rest['aria-describedby']) || undefined}
      ref={useMergeRefs([ref, forwardedRef])}
      className={classNames('quoin-ui quoin-meter', className)}
      data-status={status}
      // A server and a browser may space a number differently.
      suppressHydrationWarning
    >
      <div className="quoin-meter__text" hidden={hideLabelFromVision || !label}>
        <span className="quoin-meter__label">{label}</span>
        {status && <StatusIcon id={id} status={status} className="quoin-meter__icon" />}
        <span dir="auto" className="quoin-meter__value" suppressHydrationWarning>
          {text}
        </span>
      </div>
      <div className="quoin-meter__track">
        <div className="quoin-meter__fill" style={{ '--quoin-meter-share': filled } as CSSProperties} />
      </div>
    </div>
  );
});
