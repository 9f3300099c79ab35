'use client';

import { useId, useMemo, useRef, useState, type ChangeEvent, type FocusEvent } from 'react';
import { speak } from '../../a11y/speak.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { sprintf } from '../../i18n/sprintf.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { useFieldValue } from '../base-control/use-field-value.js';
import { useFormReset } from '../base-control/use-form-reset.js';
import { isAccepted } from './accept.js';

export interface FileOptions {
  /** The kinds of file to take, such as "image/*,.pdf". Others are refused by name. Default: any. */
  accept?: string;
  /** Whether it takes several files at once. Default: `false`. */
  multiple?: boolean;
  /** The name under which a form submits the files, which are then listed below it. */
  name?: string;
  /** The files that it holds, if the owner keeps them, as a form library does. `null` is none. */
  value?: readonly File[] | FileList | null;
  /** Whether a form needs a file. Default: `false`. */
  required?: boolean;
  /** The id of the form that it belongs to. Default: the one around it. */
  form?: string;
  /** Turns it off. Default: `false`. */
  disabled?: boolean;
  /** Takes over telling the user about files that `accept` refuses. Default: the message is shown and spoken. */
  onRefuse?: (files: File[], message: string) => void;
}

const listNames = (files: File[]) => files.map(({ name }) => name).join(', ');

const none: File[] = [];

const areSame = (list: FileList | null, files: File[]) =>
  list?.length === files.length && files.every((file, index) => file === list[index]);

function setFiles(input: HTMLInputElement, files: File[]) {
  // jsdom cannot make a FileList.
  if (typeof DataTransfer === 'undefined') return;
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  input.files = transfer.files;
}

/** An unseen file input for a button to open, and the notes that say which files it holds or refused. */
export function useFileInput(
  { accept, multiple, name, value, required, form, disabled, onRefuse }: FileOptions,
  onChoose: (files: File[], event: ChangeEvent<HTMLInputElement>) => void,
  /** Called with the files that it holds, when a choice, a drop or a reset changes them. */
  onChange?: (files: File[]) => void,
) {
  const { __ } = useI18n();
  const inputRef = useRef<HTMLInputElement>(null);
  const notesId = useId();
  const [problem, setProblem] = useState('');
  const given = useMemo(() => value && [...value], [value]);
  const [chosen, setHeld] = useFieldValue(
    inputRef,
    { value: given, defaultValue: undefined, onChange },
    none,
  );
  // Outside a form the owner takes the files away, and the input need not remember them.
  const holdsFiles = Boolean(name || required || value);
  const held = holdsFiles ? chosen : none;

  // A reset empties the input whatever the field is to keep, so it is filled again afterwards.
  const [resets, setResets] = useState(0);
  useFormReset(inputRef, () => {
    setProblem('');
    setResets(resets + 1);
  });
  const hasHeld = useRef(false);
  useClientLayoutEffect(() => {
    const input = inputRef.current;
    // Files that were chosen before hydration are only in the input.
    if (!input || !holdsFiles || (held === none && !hasHeld.current)) return;
    hasHeld.current = true;
    if (!areSame(input.files, held)) setFiles(input, held);
  });

  function report(message: string) {
    setProblem(message);
    speak(message, 'assertive');
  }

  /** Keeps the acceptable files and gives them back. If there are none, it keeps those that it had. */
  function take(files: File[]): File[] {
    const accepted = files.filter((file) => isAccepted(file, accept));
    const refused = files.filter((file) => !isAccepted(file, accept));
    const kept = refused.length && !accepted.length ? held : accepted;
    if (inputRef.current) setFiles(inputRef.current, kept);
    setProblem('');
    if (kept !== held) setHeld(kept);
    // translators: %s is a list of file names.
    if (holdsFiles && accepted.length) speak(sprintf(__('Chosen: %s', 'quoin'), listNames(accepted)));
    if (refused.length) {
      // translators: %s is a list of file names.
      const message = sprintf(__('This kind of file is not accepted: %s', 'quoin'), listNames(refused));
      if (onRefuse) onRefuse(refused, message);
      else report(message);
    }
    return accepted;
  }

  function open() {
    if (!inputRef.current) return;
    // Choosing the same file again would otherwise be no change.
    if (!holdsFiles) inputRef.current.value = '';
    inputRef.current.click();
  }

  function handleChange(event: ChangeEvent<HTMLInputElement>) {
    const files = [...(event.target.files ?? [])];
    const accepted = take(files);
    if (accepted.length || !files.length) onChoose(accepted, event);
  }

  /** A form that is missing its file focuses the input, which nobody can see. */
  function passFocusOn({ target }: FocusEvent<HTMLInputElement>) {
    target.parentElement?.querySelector<HTMLElement>('button, [role=button]')?.focus();
    report(target.validationMessage);
  }

  const hasNotes = Boolean(problem || held.length);
  const element = (
    <>
      <input
        {...{ accept, multiple, name, required, form, disabled }}
        ref={inputRef}
        type="file"
        tabIndex={-1}
        aria-hidden
        className="quoin-file-upload__input"
        onChange={handleChange}
        onFocus={passFocusOn}
      />
      {hasNotes && (
        <div id={notesId}>
          {problem && <div className="quoin-base-control__error">{problem}</div>}
          {held.length > 0 && <div className="quoin-file-upload__names">{listNames(held)}</div>}
        </div>
      )}
    </>
  );
  return { element, notesId: hasNotes ? notesId : undefined, open, take, report };
}
