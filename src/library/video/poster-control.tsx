'use client';
import { MediaReplaceFlow } from '../../editor/index.js';
import { __ } from '../../i18n/index.js';
import { Button, speak } from '../../index.js';

export interface PosterControlProps {
  value: string | undefined;
  onChange: (poster: string | undefined) => void;
}

/** A toolbar button for the picture that stands for a video until it plays. */
export function PosterControl({ value, onChange }: PosterControlProps) {
  function remove() {
    onChange(undefined);
    speak(__('Poster removed.', 'quoin'));
  }
  return (
    <MediaReplaceFlow
      name={__('Poster', 'quoin')}
      mediaURL={value}
      allowedTypes={['image']}
      onSelect={({ url }) => onChange(url)}
    >
      <Button variant="tertiary" disabled={!value} accessibleWhenDisabled onClick={remove}>
        {__('Remove poster', 'quoin')}
      </Button>
    </MediaReplaceFlow>
  );
}
