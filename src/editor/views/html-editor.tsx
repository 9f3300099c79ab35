'use client';
import { useRef, useState, type FocusEvent, type KeyboardEvent } from 'react';
import { activeElementNear } from '../../a11y/active-element.js';
import { isUnhandledEscape } from '../../a11y/unhandled-escape.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useLatest } from '../../a11y/use-latest.js';
import { messageOf } from '../../blocks/message-of.js';
import { __, sprintf } from '../../i18n/index.js';
import { Button, speak, TextareaControl } from '../../index.js';
import { getBlockTitle } from '../block-labels.js';
import { useWrapperProps } from '../canvas/use-block-props.js';
import { useClientId, useEditor, useEditorState, useIsReadOnly } from '../context.js';
import { looseEndsOf } from '../saving/loose-ends.js';
import { arriveAt } from '../state/block-edits.js';
import { apply as applyEdit, toMarkup } from '../state/editor-state.js';
import { END } from '../state/selection.js';
import { getBlock } from '../state/tree.js';
import { codeFieldProps } from './code-field.js';
import { fromTextarea, toTextarea } from './line-ends.js';
import { rewriteBlock } from './markup-edits.js';
import { markupOf } from '../state/markup-of.js';

/** Takes a block's place while it is edited as markup. Leaving it applies the text, unless that is refused. */
export function HtmlEditor() {
  const clientId = useClientId('HtmlEditor');
  const editor = useEditor();
  const { registry } = editor.state;
  const block = useEditorState(({ tree }) => getBlock(tree, clientId));
  const markup = block ? markupOf(registry, block) : '';
  const [draft, setDraft] = useState<string>();
  const [error, setError] = useState<string>();
  // The lists inside the block say how they are locked only while they are shown.
  const [lists] = useState(() => new Map(editor.state.lists));
  const field = useRef<HTMLTextAreaElement>(null);
  const isClosed = useRef(false);

  function close(takesFocus: boolean) {
    isClosed.current = true;
    looseEndsOf(editor).set(field, undefined);
    if (editor.ui.get().htmlBlock === clientId) editor.setUi({ htmlBlock: undefined });
    const { state } = editor;
    const shown = getBlock(state.tree, state.selection?.start.clientId ?? clientId);
    if (takesFocus) editor.edit({ steps: [], selection: shown && arriveAt(state, shown, END) });
  }

  function plan(text: string) {
    const state = { ...editor.state, lists: new Map([...lists, ...editor.state.lists]) };
    return rewriteBlock(state, clientId, fromTextarea(text, markup));
  }

  /** Gives the reason, if the text is refused. */
  function apply(movesSelection: boolean): string | undefined {
    if (isClosed.current || draft === undefined || draft === toTextarea(markup)) return undefined;
    try {
      const edit = plan(draft);
      isClosed.current = true;
      editor.post.dispatch(edit && (movesSelection ? edit : { steps: edit.steps }));
      return undefined;
    } catch (cause) {
      return messageOf(cause);
    }
  }

  function finish(takesFocus: boolean) {
    const reason = apply(takesFocus);
    setError(reason);
    if (reason) speak(reason, 'assertive');
    else close(takesFocus);
  }

  useClientLayoutEffect(() => {
    if (isClosed.current || draft === undefined || draft === toTextarea(markup)) return;
    function read() {
      try {
        const edit = plan(draft ?? '');
        return edit && toMarkup(applyEdit(editor.state, edit, 0));
      } catch {
        return undefined;
      }
    }
    const looseEnds = looseEndsOf(editor);
    looseEnds.set(field, { kind: 'markup', apply: () => finish(editor.view.hasFocus()), read });
    return () => looseEnds.set(field, undefined);
  });

  const latestApply = useLatest(apply);
  useClientLayoutEffect(() => {
    field.current?.focus();
    // A shortcut can take the editor away with no blur.
    function applyLast() {
      const reason = latestApply.current(false);
      if (reason) editor.notify(reason);
    }
    return applyLast;
  }, [editor, latestApply]);

  function handleBlur({ currentTarget, relatedTarget, target }: FocusEvent) {
    // When the window loses focus, the field is still the active element.
    if (!currentTarget.contains(relatedTarget) && activeElementNear(target) !== target) finish(false);
  }

  function handleKeyDown(event: KeyboardEvent) {
    if (!isUnhandledEscape(event)) return;
    event.preventDefault();
    finish(true);
  }

  const text = draft ?? toTextarea(markup);
  return (
    <div
      {...useWrapperProps({ className: 'quoin-html-editor', onBlur: handleBlur, onKeyDown: handleKeyDown })}
    >
      <div className="quoin-ui quoin-html-editor__form">
        <TextareaControl
          {...codeFieldProps}
          ref={field}
          // translators: %s is a block's title.
          label={sprintf(__('HTML of %s', 'quoin'), getBlockTitle(registry, block?.name ?? ''))}
          className="quoin-code-field"
          rows={Math.min(Math.max(text.split('\n').length, 3), 20)}
          value={text}
          error={error}
          readOnly={useIsReadOnly()}
          onChange={setDraft}
        />
        {/* Safari does not focus a button on click, and the blur would apply what is being discarded. */}
        <div
          role="presentation"
          className="quoin-html-editor__actions"
          onMouseDown={(event) => event.preventDefault()}
        >
          <Button size="small" variant="secondary" shortcut="Escape" onClick={() => finish(true)}>
            {__('Apply', 'quoin')}
          </Button>
          <Button size="small" variant="tertiary" onClick={() => close(true)}>
            {__('Discard changes', 'quoin')}
          </Button>
        </div>
      </div>
    </div>
  );
}
