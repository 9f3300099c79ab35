'use client';

import { useRef, type KeyboardEvent } from 'react';
import { isComposingKey } from '../../a11y/composing-key.js';
import { speak } from '../../a11y/speak.js';
import { toHex } from '../../color/color.js';
import { parseColor } from '../../color/parse-color.js';
import type { Translator } from '../../i18n/translate.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { useEarlyText } from '../base-control/use-early-text.js';
import { useTypedValue, type Reading } from '../base-control/use-typed-value.js';
import { describeColor } from './color-names.js';

/** Also takes hex with no "#", three bare channels, full-width characters, and the semicolon of copied CSS. */
function readColor({ __ }: Translator, typed: string, enableAlpha: boolean): Reading<string> {
  const text = typed.normalize('NFKC').trim().replace(/;$/, '');
  if (!text) return {};
  const color = parseColor(text) ?? parseColor(`#${text}`) ?? parseColor(`rgb(${text})`);
  if (!color) return { fault: __('Enter a colour such as #1e40af or rgb(30, 64, 175).', 'quoin') };
  if (color.a < 1 && !enableAlpha) return { fault: __('Enter a colour with no transparency.', 'quoin') };
  return { value: toHex(color) };
}

/** The text of a colour. The owner hears of it only when it is finished, since `#ff8` is the start of `#ff8800`. */
export function useColorText(value: string, onChange: (color: string) => void, enableAlpha: boolean) {
  const i18n = useI18n();
  const ref = useRef<HTMLInputElement>(null);
  const read = (text: string) => readColor(i18n, text, enableAlpha);
  const typed = useTypedValue(ref, {
    value,
    shown: value,
    read,
    waits: true,
    onChange(color) {
      speak(describeColor(i18n, color));
      onChange(color);
    },
  });
  const text = typed.inputProps.value;
  useEarlyText(ref, true, text, (early) => typed.type(early, !ref.current?.matches(':focus')));

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    if (!event.defaultPrevented && !isComposingKey(event.nativeEvent)) typed.onKeyDown(event);
  }

  return {
    ...typed,
    text,
    /** The colour that finishing now would give. */
    shown: (text !== value && read(text).value) || value,
    inputProps: { ...typed.inputProps, ref, onKeyDown },
  };
}

export type ColorText = ReturnType<typeof useColorText>;
