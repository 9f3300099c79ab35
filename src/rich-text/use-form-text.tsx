'use client';
import { useId, useRef, useState, type ReactNode, type RefObject } from 'react';
import { linkControl } from '../components/base-control/field-ids.js';
import { FieldNotes } from '../components/base-control/field-notes.js';
import { useGivenValue } from '../components/base-control/use-field-value.js';
import { useRegisterCheck } from '../components/base-control/use-register-check.js';
import { useValidity } from '../components/base-control/use-validity.js';
import { isBlankHtml } from '../html/is-blank-html.js';
import type { InlineTextProps, RichTextChange, RichTextProps } from './types.js';

const START = { start: 0, end: 0 };

/** Makes rich text a field of a form. Gives the props for the text, and what to render after it. */
export function useFormText(
  ref: RefObject<HTMLElement | null>,
  {
    value,
    defaultValue,
    onChange,
    name,
    required,
    disabled,
    form,
    help,
    error: givenError,
    ...rest
  }: RichTextProps,
): [InlineTextProps, ReactNode] {
  useRegisterCheck(onChange);
  const input = useRef<HTMLInputElement>(null);
  const { given, initial, noteEdit } = useGivenValue(input, { value, defaultValue }, '', {
    onReset(next): void {
      if (next !== html) change(next, { kind: 'history', selectionBefore: START, selection: START });
    },
  });
  const [own, setOwn] = useState(initial);
  const html = given ?? own;
  function change(next: string, details: RichTextChange) {
    noteEdit();
    setOwn(next);
    onChange?.(next, details);
  }

  const isMissing = required && isBlankHtml(html);
  const validity = useValidity({ isMissing, form, disabled, focus: () => ref.current?.focus() });
  const error = givenError || validity.error;
  const notesId = useId();
  const { id, ...links } = linkControl(notesId, help, error, rest['aria-describedby']);
  return [
    { 'aria-required': required || undefined, ...rest, ...links, value: html, onChange: change },
    <>
      <FieldNotes {...{ id, help, error }} getName={() => rest.label ?? rest['aria-label']} />
      {name && <input ref={input} type="hidden" {...{ name, form, disabled }} value={html} />}
      {validity.standIn}
    </>,
  ];
}
