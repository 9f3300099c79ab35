'use client';
import { useId, useState, useSyncExternalStore, type ReactNode, type RefObject } from 'react';
import { findTabbable } from '../../a11y/focus-order.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { linkControl } from '../../components/base-control/field-ids.js';
import { FieldNotes } from '../../components/base-control/field-notes.js';
import { useValidity } from '../../components/base-control/use-validity.js';
import { delegateFocus } from '../../components/base-control/whole-field.js';
import { isBlankHtml } from '../../html/is-blank-html.js';
import { __ } from '../../i18n/index.js';
import { focusSelection } from '../canvas/focus-selection.js';
import type { EditorController } from '../controller.js';
import { isUploading, uploadsOf } from '../media/uploads.js';
import { looseEndsOf, readTyped, readTypedIfReadable } from '../saving/loose-ends.js';
import { subscribeAll } from '../subscribe-all.js';
import { useOwnControls } from './use-own-controls.js';

export interface FormFieldOptions {
  /** The name under which a form submits the markup. The form's reset then reaches the post too. Default: none. */
  name?: string;
  /** Whether a form refuses an empty post. Default: false. */
  required?: boolean;
  /** Makes the post read-only, and leaves it out of its form. Default: false. */
  disabled?: boolean;
  /** The id of the form that it belongs to. Default: the one around it. */
  form?: string;
  /** A hint below the post, which is also the editor's description. Default: none. */
  help?: ReactNode;
  /** What is wrong with the post. It is shown below it, and spoken when it appears. Default: none. */
  error?: ReactNode;
}

/** The markup up to the last key, which code view gives to the post only after a pause. */
const readMarkup = (editor: EditorController) => readTyped(editor) ?? editor.post.getMarkup();

/** Why the markup is not what the user sees, or is about to. */
function findFault(editor: EditorController): string {
  const fault = editor.post.fault.get();
  if (fault?.isAbsent) return __('The post has not been loaded.', 'quoin');
  if (fault?.during === 'save' || readTyped(editor) !== readTypedIfReadable(editor))
    return __('Your latest changes cannot be saved.', 'quoin');
  return isUploading(editor) ? __('Wait until the upload has finished.', 'quoin') : '';
}

/** Makes the post a field of the host's form. Give `focusRef` to the editor's root, and render `element` in it. */
export function useFormField(
  editor: EditorController,
  root: RefObject<HTMLElement | null>,
  input: RefObject<HTMLInputElement | null>,
  { name, required, disabled, form, help, error: givenError }: FormFieldOptions,
) {
  useOwnControls(root);
  const id = useId();
  const [focusRef] = useState(() => delegateFocus((element) => focusPost(editor, element)));
  const [{ first, subscribe }] = useState(() => {
    const { text, fault } = editor.post;
    const stores = [text, fault, looseEndsOf(editor).store, uploadsOf(editor).store];
    return { first: readMarkup(editor), subscribe: (listener: () => void) => subscribeAll(stores, listener) };
  });
  const readIsMissing = () => Boolean(required) && isBlankHtml(readMarkup(editor));
  const readFault = () => (name ? findFault(editor) : '');
  const validity = useValidity({
    isMissing: useSyncExternalStore(subscribe, readIsMissing, readIsMissing),
    fault: useSyncExternalStore(subscribe, readFault, readFault),
    form,
    disabled,
    focus: () => root.current?.focus(),
  });

  // Not through a render, since an `onChange` may submit the form at once.
  useClientLayoutEffect(() => {
    const field = input.current;
    if (!field) return;
    const write = () => void (field.value = readMarkup(editor));
    write();
    return subscribe(write);
  });

  // A form library reads what `onChange` gave, and a submit need not take focus from code view.
  useClientLayoutEffect(() => {
    const top = input.current?.getRootNode();
    const apply = ({ target }: Event) => {
      if (target === input.current?.form) for (const end of looseEndsOf(editor).all) end.apply?.();
    };
    top?.addEventListener('submit', apply, true);
    return () => top?.removeEventListener('submit', apply, true);
  }, [editor, input, name]);

  const error = givenError || validity.error;
  const element = (
    <>
      <FieldNotes {...{ id, help, error }} getName={() => root.current?.getAttribute('aria-label')} />
      {name && <input ref={input} type="hidden" {...{ name, form, disabled }} defaultValue={first} />}
      {validity.standIn}
    </>
  );
  const describedBy = linkControl(id, help, error)['aria-describedby'];
  return { element, focusRef, describedBy, isInvalid: Boolean(error) };
}

/** Focuses the selection, or whatever shows the post in place of the canvas. */
function focusPost(editor: EditorController, root: HTMLElement): void {
  if (editor.view.content) focusSelection(editor);
  else (root.querySelector<HTMLElement>('.quoin-view__code textarea') ?? findTabbable(root)[0])?.focus();
}

/** A form sends line ends as CRLF, so markup that a server gives back may differ in those alone. */
const withPlainEnds = (markup: string) => markup.replaceAll('\r\n', '\n');

/** Takes the post back to `markup`, as one undo step. A reset may be React's, which the writer did not ask for. */
export function resetPost(editor: EditorController, markup: string): void {
  const { post } = editor;
  for (const end of looseEndsOf(editor).all) end.apply?.();
  if (withPlainEnds(markup) === withPlainEnds(post.getMarkup())) return;
  const text = { title: post.text.get().title, content: markup };
  try {
    if (post.replace(text))
      return editor.notify(__('The form was reset. Undo brings your changes back.', 'quoin'));
  } catch {
    // Opening it gives the reason.
  }
  post.open(text);
  post.onChange?.(markup);
}
