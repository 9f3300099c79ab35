'use client';
import { useEffect, useRef, useState } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import type { MarkupProblem } from '../../blocks/index.js';
import { __, sprintf } from '../../i18n/index.js';
import { Button, Notice, speak, TextareaControl } from '../../index.js';
import { carryOffset, findChanges } from '../../rich-text/text-changes.js';
import { useEditor, useEditorState, useIsReadOnly, useStore } from '../context.js';
import { PostTitle } from '../saving/post-title.js';
import { savingOf } from '../saving/saving.js';
import { CodeDraft } from './code-draft.js';
import { codeFieldProps } from './code-field.js';
import { countProblems, ProblemList } from './problem-list.js';
import { ViewFrame } from './view-frame.js';

function goToStart(field: HTMLTextAreaElement | null) {
  field?.setSelectionRange(0, 0);
  field?.focus();
}

/** Setting a field's value would send its caret to the end. */
function rewrite(field: HTMLTextAreaElement, text: string) {
  const { value, selectionStart, selectionEnd } = field;
  if (value === text) return;
  const changes = findChanges(value, text);
  field.value = text;
  field.setSelectionRange(carryOffset(changes, selectionStart), carryOffset(changes, selectionEnd));
}

/** The whole post as markup. What is typed here reaches `onChange` at each pause. */
export function CodeView() {
  const editor = useEditor();
  const [draft] = useState(() => new CodeDraft(editor));
  const [firstText] = useState(draft.text);
  const { problems, error } = useStore(draft.report, (report) => report);
  const tree = useEditorState((state) => state.tree);
  const ref = useRef<HTMLTextAreaElement>(null);

  useClientLayoutEffect(() => {
    if (draft.follow() && ref.current) rewrite(ref.current, draft.text);
  }, [draft, tree]);

  useClientLayoutEffect(() => {
    goToStart(ref.current);
    return () => {
      draft.flush();
      savingOf(editor).keepTyped();
      draft.release();
      const { error: reason } = draft.report.get();
      // translators: %s is the reason, as a sentence.
      if (reason)
        editor.notify(sprintf(__('Your last changes to the code were not applied. %s', 'quoin'), reason));
    };
  }, [editor, draft]);

  useEffect(() => {
    if (problems.length > 0) speak(countProblems(problems.length));
  }, [problems.length]);

  function show({ line, column }: MarkupProblem) {
    const before = draft.text.split('\n', line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    const offset = before + column - 1 + (line === 1 && draft.text.startsWith('\ufeff') ? 1 : 0);
    // A browser scrolls to the selection only as the field takes focus.
    ref.current?.setSelectionRange(offset, offset);
    ref.current?.focus();
  }

  function discard() {
    ref.current?.focus();
    savingOf(editor).keepTyped();
    draft.revert();
    if (ref.current) ref.current.value = draft.text;
  }

  function mayLeave() {
    draft.flush();
    const { error: reason } = draft.report.get();
    if (reason) speak(reason, 'assertive');
    return !reason;
  }

  return (
    <ViewFrame title={__('Code view', 'quoin')} onLeave={mayLeave}>
      <PostTitle className="quoin-view__post-title" onLeave={() => goToStart(ref.current)} />
      <TextareaControl
        {...codeFieldProps}
        ref={ref}
        label={__('Markup of the post', 'quoin')}
        hideLabelFromVision
        className="quoin-code-field quoin-view__code"
        defaultValue={firstText}
        readOnly={useIsReadOnly()}
        aria-invalid={error ? true : undefined}
        onChange={(text) => draft.type(text)}
        onBlur={() => draft.flush()}
        // The keys may be the host's shortcut to save.
        onKeyDown={({ ctrlKey, metaKey }) => (ctrlKey || metaKey) && draft.flush()}
      />
      {error && (
        <Notice status="error" isDismissible={false} className="quoin-view__error">
          {/* translators: %s is the reason, as a sentence. */}
          {sprintf(__('These changes are not applied. %s', 'quoin'), error)}{' '}
          <Button variant="link" onClick={discard}>
            {__('Discard them', 'quoin')}
          </Button>
        </Notice>
      )}
      <ProblemList problems={problems} onShow={show} />
    </ViewFrame>
  );
}
