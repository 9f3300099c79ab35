'use client';

import { useState } from 'react';
import { speak } from '../../a11y/speak.js';
import { toHex, type Color } from '../../color/color.js';
import { parseColor } from '../../color/parse-color.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { nameColor } from './colors.js';

/** Also takes hex with no "#", three bare channels, full-width characters, and the semicolon of copied CSS. */
function readTyped(typed: string): Color | undefined {
  const text = typed.normalize('NFKC').trim().replace(/;$/, '');
  return parseColor(text) ?? parseColor(`#${text}`) ?? parseColor(`rgb(${text})`);
}

/**
 * The text being typed for a colour. The owner hears of it only when it is finished, since the start of one colour is
 * often another: `#ff8` of `#ff8800`. Text that is refused stays until it is mended or the value changes.
 */
export function useColorText(value: string, onChange: (color: string) => void, enableAlpha: boolean) {
  const i18n = useI18n();
  const { __ } = i18n;
  const [draft, setDraft] = useState<{ text: string; over: string; error?: string }>();
  if (draft && draft.over !== value) setDraft(undefined);
  const color = draft && readTyped(draft.text);
  const meant = color && (enableAlpha || color.a === 1) ? color : undefined;

  function finish() {
    if (!draft || draft.error) return;
    if (meant || !draft.text.trim()) setDraft(undefined);
    else if (color) setDraft({ ...draft, error: __('Enter a colour with no transparency.', 'quoin') });
    else setDraft({ ...draft, error: __('Enter a colour such as #1e40af or rgb(30, 64, 175).', 'quoin') });
    if (!meant) return;
    speak(nameColor(i18n, meant));
    if (toHex(meant) !== value) onChange(toHex(meant));
  }

  return {
    text: draft?.text ?? value,
    /** The colour that finishing now would give. */
    shown: meant ? toHex(meant) : value,
    error: draft?.error,
    isWrong: Boolean(draft?.text.trim()) && !meant,
    type: (text: string) => setDraft({ text, over: value }),
    finish,
    drop: () => setDraft(undefined),
  };
}

export type ColorText = ReturnType<typeof useColorText>;
