'use client';

import { useEffect, useRef, type ReactNode } from 'react';
import { speak } from '../../a11y/speak.js';
import { wrapMixedText } from '../wrap-text.js';
import { partId } from './field-ids.js';

interface FieldNotesProps {
  /** The id of the field's control. */
  id: string;
  help: ReactNode;
  error: ReactNode;
  /** The field's name, which is spoken before its error. */
  getName(): string | null | undefined;
}

/** A field's error and help. The error is spoken when it appears. */
export function FieldNotes({ id, help, error, getName }: FieldNotesProps) {
  const errorRef = useRef<HTMLDivElement>(null);
  const lastError = useRef<string>(undefined);
  // After every render, since an error made of elements is a new object each time and only its text can be compared.
  useEffect(() => {
    const text = errorRef.current?.textContent ?? '';
    if (text && text !== (lastError.current ?? text)) speak([getName(), text].filter(Boolean).join(': '));
    lastError.current = text;
  });
  return (
    <>
      {error ? (
        <div ref={errorRef} id={partId(id, 'error')} className="quoin-base-control__error">
          {wrapMixedText(error)}
        </div>
      ) : null}
      {help ? (
        <div id={partId(id, 'help')} className="quoin-base-control__help">
          {wrapMixedText(help)}
        </div>
      ) : null}
    </>
  );
}
