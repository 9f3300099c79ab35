'use client';
import { LibraryBig, Upload } from 'lucide-react';
import { useRef } from 'react';
import { __ } from '../../i18n/index.js';
import { Button } from '../../index.js';
import { toAccept } from './media-types.js';
import type { MediaActions } from './use-media-choice.js';

interface SourceButtonsProps {
  actions: MediaActions;
  isPrimary?: boolean;
  /** Called just before either button has its effect. */
  onLeave?: () => void;
}

/** The buttons that upload and that open the library. */
export function SourceButtons({ actions, isPrimary, onLeave }: SourceButtonsProps) {
  const input = useRef<HTMLInputElement>(null);
  const { types, multiple, takeFiles, browse } = actions;
  return (
    <>
      <Button
        variant={isPrimary ? 'primary' : undefined}
        icon={Upload}
        onClick={() => input.current?.click()}
      >
        {__('Upload', 'quoin')}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        accept={toAccept(types)}
        multiple={multiple}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          // Choosing the same file again would otherwise be no change.
          target.value = '';
          onLeave?.();
          takeFiles(files);
        }}
      />
      {browse && (
        <Button
          icon={LibraryBig}
          aria-haspopup="dialog"
          onClick={() => {
            onLeave?.();
            browse();
          }}
        >
          {__('Library', 'quoin')}
        </Button>
      )}
    </>
  );
}
