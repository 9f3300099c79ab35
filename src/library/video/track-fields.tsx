'use client';
import { Trash2 } from 'lucide-react';
import { __, _x, sprintf } from '../../i18n/index.js';
import { Button, CheckboxControl, SelectControl, TextControl } from '../../index.js';
import { readAddress } from '../../rich-text/read-address.js';
import { isLanguageTag, type Track } from './tracks.js';

type Problems = Partial<Record<'src' | 'label' | 'srcLang', string>>;

/** What keeps a track from working, by field. `had` is the address that it came with. */
export function findProblems(
  { src = '', label = '', srcLang = '', kind = 'subtitles' }: Track,
  had?: string,
): Problems {
  // HTML asks for a language only of subtitles.
  const lacksLanguage = srcLang ? !isLanguageTag(srcLang) : kind === 'subtitles';
  return {
    src: src ? readAddress(src, 'file', had).error : __('Enter the address of a WebVTT file.', 'quoin'),
    label:
      label || kind === 'metadata'
        ? undefined
        : __('Enter the name that viewers will choose it by.', 'quoin'),
    srcLang: lacksLanguage ? __('Enter a language code, such as en or pt-BR.', 'quoin') : undefined,
  };
}

interface TrackFieldsProps {
  track: Track;
  /** From 1. */
  number: number;
  problems: Problems;
  onChange: (changes: Track) => void;
  onRemove: () => void;
}

export function TrackFields({ track, number, problems, onChange, onRemove }: TrackFieldsProps) {
  const { src = '', label = '', srcLang = '', kind = 'subtitles' } = track;
  const code = { dir: 'ltr', autoComplete: 'off', autoCapitalize: 'none', spellCheck: false };
  const isInPost = /^data:text\/vtt/.test(src) && !problems.src;
  return (
    <fieldset className="quoin-track">
      {/* translators: %d is a number. */}
      <legend>{sprintf(__('Track %d', 'quoin'), number)}</legend>
      <TextControl
        label={__('Label', 'quoin')}
        value={label}
        error={problems.label}
        onChange={(text) => onChange({ label: text })}
      />
      <TextControl
        {...code}
        label={__('Language code', 'quoin')}
        value={srcLang}
        error={problems.srcLang}
        onChange={(text) => onChange({ srcLang: text })}
      />
      <SelectControl
        label={_x('Kind', 'track', 'quoin')}
        value={kind}
        options={[
          { value: 'captions', label: _x('Captions', 'track', 'quoin') },
          { value: 'subtitles', label: _x('Subtitles', 'track', 'quoin') },
          { value: 'descriptions', label: _x('Descriptions', 'track', 'quoin') },
          { value: 'chapters', label: _x('Chapters', 'track', 'quoin') },
          { value: 'metadata', label: _x('Metadata', 'track', 'quoin') },
        ]}
        onChange={(next) => onChange({ kind: next })}
      />
      {!isInPost && (
        <div className="quoin-track__address">
          <TextControl
            {...code}
            label={__('Address', 'quoin')}
            inputMode="url"
            value={src}
            error={problems.src}
            onChange={(text) => onChange({ src: text, id: undefined })}
          />
        </div>
      )}
      <div className="quoin-track__end">
        <CheckboxControl
          label={__('Show by default', 'quoin')}
          checked={Boolean(track.default)}
          onChange={(isOn) => onChange({ default: isOn || undefined })}
        />
        <Button
          size="small"
          variant="tertiary"
          icon={Trash2}
          // translators: %d is a number.
          aria-label={sprintf(__('Remove track %d', 'quoin'), number)}
          onClick={onRemove}
        >
          {__('Remove', 'quoin')}
        </Button>
      </div>
    </fieldset>
  );
}
