'use client';

import { forwardRef, useEffect, useRef, type HTMLAttributes } from 'react';
import { speak } from '../../a11y/speak.js';
import { parseColor } from '../../color/parse-color.js';
import { sprintf } from '../../i18n/sprintf.js';
import type { Translator } from '../../i18n/translate.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { classNames } from '../class-names.js';
import { useResolvedColors } from '../use-resolved-colors.js';
import { findShortfall, type Shortfall } from './contrast.js';

export interface ContrastCheckerProps extends Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** The colour of the text. Default: `fallbackTextColor`. */
  textColor?: string | null;
  /** The colour behind the text. Default: `fallbackBackgroundColor`. */
  backgroundColor?: string | null;
  /** The colour of links in the text. Default: `fallbackLinkColor`. */
  linkColor?: string | null;
  /** The colour that the text inherits. */
  fallbackTextColor?: string;
  /** The colour of the page, which also shows through a translucent `backgroundColor`. */
  fallbackBackgroundColor?: string;
  /** The colour that links inherit. */
  fallbackLinkColor?: string;
  /** The size of the text in pixels. Default: 16. */
  fontSize?: number;
  /** Whether the text is bold, which makes it large from 18.66 px. Default: `false`. */
  isBold?: boolean;
  /** Whether the text needs only 3:1, and not 4.5:1. Default: `true` from 24 px. */
  isLargeText?: boolean;
}

function explain({ __ }: Translator, shortfall: Shortfall, needed: number): string {
  if (shortfall.remedy === 'opaque-background') {
    return __(
      'Its contrast depends on what shows through the background. Make the background more opaque.',
      'quoin',
    );
  }
  const remedies = {
    // translators: %s is a colour, such as "#1e40af".
    'opaque-text': __('Use a more opaque colour, such as %s.', 'quoin'),
    // translators: %s is a colour, such as "#1e40af".
    darker: __('Use a darker colour, such as %s, or change the background.', 'quoin'),
    // translators: %s is a colour, such as "#1e40af".
    lighter: __('Use a lighter colour, such as %s, or change the background.', 'quoin'),
  };
  // translators: %1$s and %2$s are numbers, such as 2.85 and 4.5.
  const measure = __('The contrast is %1$s:1 and needs to be %2$s:1.', 'quoin');
  // The isolate keeps the "#" in front of its digits in right-to-left text.
  const advice = sprintf(remedies[shortfall.remedy], `\u2066${shortfall.suggestion}\u2069`);
  return `${sprintf(measure, String(shortfall.ratio), String(needed))} ${advice}`;
}

const withCurrentColor = (color: string, current: string | undefined) =>
  current ? color.replace(/(?<![\w-])currentcolor(?![\w-])/gi, () => current) : color;

/**
 * Warns when text or links fall short of WCAG's AA contrast, and says what to change. It takes any CSS colour, and
 * reads variables where it stands in the page. It names a colour that it cannot read, and shows nothing for a pass.
 */
export const ContrastChecker = /* @__PURE__ */ forwardRef<HTMLDivElement, ContrastCheckerProps>(
  function ContrastChecker(
    {
      textColor,
      backgroundColor,
      linkColor,
      fallbackTextColor,
      fallbackBackgroundColor,
      fallbackLinkColor,
      fontSize = 16,
      isBold,
      isLargeText = fontSize >= (isBold ? 18.66 : 24),
      className,
      ...rest
    },
    ref,
  ) {
    const i18n = useI18n();
    const { __ } = i18n;
    const needed = isLargeText ? 3 : 4.5;
    const text = withCurrentColor(textColor || fallbackTextColor || '', fallbackTextColor);
    const link = withCurrentColor(linkColor || fallbackLinkColor || '', text);
    const background = withCurrentColor(backgroundColor || fallbackBackgroundColor || '', text);
    const compared = background && (text || link) ? [text, link, background].filter(Boolean) : [];
    const colors = [...compared, fallbackBackgroundColor ?? ''];
    const placeRef = useRef<HTMLSpanElement>(null);
    const read = useResolvedColors(placeRef, colors);

    const [ground, behind] = [read(background), read(fallbackBackgroundColor ?? '') ?? undefined];
    const warnings = [
      { color: read(text), title: __('This text may be hard to read.', 'quoin') },
      { color: read(link), title: __('Links may be hard to read.', 'quoin') },
    ].flatMap<{ title: string; remedy: string; detail: string }>(({ color, title }) => {
      const shortfall = color && ground && findShortfall(color, ground, behind, needed);
      return shortfall ? { title, remedy: shortfall.remedy, detail: explain(i18n, shortfall, needed) } : [];
    });
    const unread = compared.find((color) => read(color) === null);
    if (unread) {
      // translators: %s is what was given as a colour, such as "var(--brand)".
      const detail = sprintf(__('%s cannot be read as a colour here.', 'quoin'), `\u2066${unread}\u2069`);
      warnings.push({ title: __('Contrast was not checked.', 'quoin'), remedy: '', detail });
    }

    // Only a new kind of warning is spoken: the figures change at every step of a slider.
    const kind = warnings.map(({ title, remedy }) => title + remedy).join();
    const spokenKind = useRef('');
    useEffect(() => {
      if (kind === spokenKind.current || compared.some((color) => read(color) === undefined)) return;
      spokenKind.current = kind;
      if (kind) speak(warnings.map(({ title, detail }) => `${title} ${detail}`).join(' '));
      else if (compared.length > 0) speak(__('These colours have enough contrast.', 'quoin'));
    });

    return (
      <>
        {colors.some((color) => color && !parseColor(color)) && <span ref={placeRef} hidden />}
        {kind && (
          <div {...rest} ref={ref} className={classNames('quoin-ui quoin-contrast-checker', className)}>
            {warnings.map(({ title, detail }) => (
              <div key={title}>
                <strong className="quoin-contrast-checker__title">{title}</strong>
                <span>{` ${detail}`}</span>
              </div>
            ))}
          </div>
        )}
      </>
    );
  },
);
