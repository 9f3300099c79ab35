'use client';
import { RichText } from '../../editor/index.js';
import { __ } from '../../i18n/index.js';

export function Citation({ value, onChange }: { value?: string; onChange: (html: string) => void }) {
  return (
    <RichText
      identifier="citation"
      tagName="cite"
      label={__('Citation', 'quoin')}
      placeholder={__('Say whose words these are…', 'quoin')}
      disableLineBreaks
      value={value}
      onChange={onChange}
    />
  );
}
