'use client';

import { useState } from 'react';

interface Draft<T> {
  text: string;
  /** The owner's value when it was last looked at. */
  seen: T;
  /** Values that typing sent to the owner and that have not come back yet. */
  awaited: T[];
}

/**
 * The text being typed for `value`. It outlives the owner's answers to the typing, even late or rounded ones, but
 * gives way when the value changes for another reason, such as an undo.
 */
export function useDraft<T>(value: T) {
  const [draft, setDraft] = useState<Draft<T>>();

  if (draft && draft.seen !== value) {
    const { text, awaited } = draft;
    const answered = awaited.indexOf(value) + 1 || awaited.length;
    setDraft(answered ? { text, seen: value, awaited: awaited.slice(answered) } : undefined);
  }

  return {
    text: draft?.text,
    /** Keeps `text`, and gives `send` what it means, unless that is `undefined` or the owner has it already. */
    keep(text: string, meant: T | undefined, send: (value: T) => void) {
      const awaited = draft?.awaited ?? [];
      const isNew = meant !== undefined && meant !== [value, ...awaited].at(-1);
      setDraft({ text, seen: value, awaited: isNew ? [...awaited, meant] : awaited });
      if (isNew) send(meant);
    },
    drop: () => setDraft(undefined),
  };
}
