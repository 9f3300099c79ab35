'use client';

import { useState, type ChangeEvent, type KeyboardEvent, type RefObject } from 'react';
import { hasFocusWithin } from '../../a11y/active-element.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useLatest } from '../../a11y/use-latest.js';
import { afterPress } from './after-press.js';
import { useDraftReset } from './use-form-reset.js';

/** What the whole of a field's text means: a value, or why it is refused. With neither, it asks for no change. */
export type Reading<T> = { value: T; fault?: undefined } | { value?: undefined; fault?: string };

export interface CheckpointProps {
  /** Called before typing changes the value. Returns what undoes the typing, if `onChange` with the old value would not. */
  checkpoint?: () => () => void;
}

interface Options<T> extends CheckpointProps {
  value: T;
  onChange: (value: T) => void;
  /** How the value is written while nobody is typing. */
  shown: string;
  read: (text: string) => Reading<T>;
  /** Why a form should refuse the owner's own value. Default: it should not. */
  valueFault?: string;
  /** Whether the owner hears only of finished text, for values whose start is often another value. Default: no. */
  waits?: boolean;
}

interface Edit<T> {
  before: { value: T; text: string; fault?: string };
  /** Takes the owner back to `before`. */
  restore?: () => void;
  text: string;
  fault?: string;
  /** Whether the user has finished with the text, so that its fault is shown. */
  isDone?: boolean;
  /** The last value that the owner was given. */
  sent: T;
  /** The owner's value when it was last looked at. */
  seen: T;
  /** Values that the owner was given and that have not come back yet. */
  awaited: T[];
}

/** An edit outlives the owner's answers to it, even late or rounded ones, but not another change, such as an undo. */
function follow<T>(edit: Edit<T>, value: T): Edit<T> | undefined {
  const answered = edit.awaited.indexOf(value) + 1 || (edit.isDone ? 0 : edit.awaited.length);
  return answered ? { ...edit, seen: value, awaited: edit.awaited.slice(answered) } : undefined;
}

/**
 * The rule for every input whose text stands for a value. The owner has what the whole text means or, while it means
 * nothing, the value from before the edit: never that of an earlier part of it. Refused text stays, blocks its form,
 * and gives an `error` once the user has finished with it. Spread `inputProps`, and call `onKeyDown`.
 */
export function useTypedValue<T>(
  ref: RefObject<HTMLInputElement | null>,
  { value, onChange, shown, read, valueFault, waits, checkpoint }: Options<T>,
) {
  const [edit, setEdit] = useState<Edit<T>>();
  if (edit && !Object.is(edit.seen, value)) setEdit(follow(edit, value));
  const drop = () => setEdit(undefined);
  useDraftReset(ref, drop);

  const fault = (edit ? edit.fault : valueFault) ?? '';
  useClientLayoutEffect(() => {
    const input = fault ? ref.current : null;
    input?.setCustomValidity(fault);
    return () => input?.setCustomValidity('');
  }, [ref, fault]);

  function type(text: string, isSent = !waits) {
    const before = edit?.before ?? { value, text: shown, fault: valueFault };
    const { sent, awaited } = edit ?? { sent: value, awaited: [] };
    // The owner's own text is taken back even if it could not have been typed.
    const { value: meant = before.value, fault }: Reading<T> =
      text === before.text ? { fault: before.fault } : read(text);
    const isNew = isSent && !Object.is(meant, sent);
    // Refused text can wait while other things change, so the way back is found only as the value leaves.
    const restore = isNew && Object.is(sent, before.value) ? checkpoint?.() : edit?.restore;
    setEdit({
      before,
      restore,
      text,
      fault,
      sent: isNew ? meant : sent,
      seen: value,
      awaited: isNew ? [...awaited, meant] : awaited,
    });
    if (!isNew) return;
    if (restore && Object.is(meant, before.value)) restore();
    else onChange(meant);
  }

  /** Ends the edit, and says whether its text is taken. */
  function commit(): boolean {
    // The limits may have moved since the text was refused.
    const isMended = edit?.fault && !read(edit.text).fault;
    if (edit && (isMended || (waits && !edit.fault))) type(edit.text, true);
    setEdit((now) => (now?.fault ? { ...now, isDone: true } : undefined));
    return Boolean(isMended) || !fault;
  }
  const latestCommit = useLatest(commit);

  return {
    isEditing: edit !== undefined,
    isRefused: Boolean(edit?.fault),
    /** For the field's `error`. */
    error: edit?.isDone ? edit.fault : undefined,
    type,
    commit,
    /** Forgets the text, for when the value is about to be set in another way. */
    drop,
    /** Enter ends the edit, and Escape takes refused text away. */
    onKeyDown(event: KeyboardEvent) {
      // Enter goes on to submit a form, but not past refused text, even where the form has `noValidate`.
      if (event.key === 'Enter' && !commit() && edit) event.preventDefault();
      if (event.key !== 'Escape' || !edit?.isDone) return;
      event.preventDefault();
      drop();
    },
    inputProps: {
      value: edit?.text ?? shown,
      onChange: (event: ChangeEvent<HTMLInputElement>) => type(event.target.value),
      onBlur() {
        const input = ref.current;
        // A visit to another window is not the end of the text.
        if (!input || (hasFocusWithin(input) && !input.ownerDocument.hasFocus())) return;
        if (edit?.fault) afterPress(input, () => latestCommit.current());
        else commit();
      },
      onInvalid: () => setEdit((now) => (now?.fault ? { ...now, isDone: true } : now)),
    },
  };
}

/** A `checkpoint` for a field that shows only a part of `state`. */
export function useCheckpoint<T>(state: T, setState: (state: T) => void): () => () => void {
  const latest = useLatest(setState);
  return () => () => latest.current(state);
}
