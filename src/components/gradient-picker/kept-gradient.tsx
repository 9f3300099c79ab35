'use client';

import { useId, useRef } from 'react';
import { useI18n } from '../../i18n/use-i18n.js';
import { Button } from '../button/button.js';
import { ColorPalette, type ColorPaletteProps } from '../color-palette/color-palette.js';
import { useResolvedColors } from '../use-resolved-colors.js';
import { nameStop } from './custom-gradient.js';
import { findTerms, STARTER } from './gradient.js';

interface KeptGradientProps extends Pick<ColorPaletteProps, 'checkpoint' | 'enableAlpha' | 'form'> {
  text: string;
  onChange: (gradient: string) => void;
}

/** A variable that is not set here, such as a post's, is taken for a colour. One that is set says what it is. */
const withFallback = (term: string) => term.replace(/^(var\([^,]*)\)$/i, '$1,red)');

/** A gradient that the bar cannot show: its text, and a field for each of its colours. */
export function KeptGradient({ text, onChange, ...shared }: KeptGradientProps) {
  const i18n = useI18n();
  const { __ } = i18n;
  const id = useId();
  const ref = useRef<HTMLDivElement>(null);
  const terms = findTerms(text);
  const read = useResolvedColors(
    ref,
    terms.map(({ term }) => withFallback(term)),
  );
  const stops = terms.filter(({ term }) => read(withFallback(term)));

  // `rgb(0 0 0)50%` needs no space, and `#00000050%` would be another thing.
  const recolor = (start: number, end: number, color: string) =>
    onChange(text.slice(0, start) + color + text.slice(end).replace(/^[^\s,)/]/, ' $&'));

  return (
    <div ref={ref} className="quoin-gradient-picker__kept">
      {stops.map(({ term, start }, index) => (
        <ColorPalette
          key={index}
          {...shared}
          label={nameStop(i18n, index, stops.length)}
          clearable={false}
          value={term}
          defaultValue={term}
          onChange={(color) => color && recolor(start, start + term.length, color)}
        />
      ))}
      <div id={id}>
        {stops.length === 0 && (
          <span>{__('This gradient cannot be edited here, and is kept as it is.', 'quoin')}</span>
        )}
        <code dir="ltr" translate="no" className="quoin-gradient-picker__code">
          {text}
        </code>
      </div>
      <Button size="small" variant="secondary" aria-describedby={id} onClick={() => onChange(STARTER)}>
        {__('Replace with a new gradient', 'quoin')}
      </Button>
    </div>
  );
}
