'use client';
import { useEffect, useRef, type DragEvent, type KeyboardEvent } from 'react';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { __ } from '../../i18n/index.js';
import { matchesShortcut } from '../../index.js';
import { getCommand, runCommand } from '../commands/table.js';
import { useEditor, useIsReadOnly, useStore } from '../context.js';
import { savingOf } from './saving.js';
import { useSavingState } from './use-saving.js';

/** A textarea does not say where its caret is drawn, so the hidden copy of its text is measured. */
function isOnLastLine({ selectionEnd, value }: HTMLTextAreaElement, copy: Node | null | undefined): boolean {
  if (selectionEnd === value.length || !copy?.ownerDocument) return true;
  const range = copy.ownerDocument.createRange();
  range.setStart(copy, selectionEnd);
  range.setEnd(copy, value.length);
  const boxes = [...(range.getClientRects?.() ?? [])].filter(({ width }) => width > 0);
  return boxes.every(({ top, height }) => top - (boxes[0]?.top ?? top) < height / 2);
}

/** Left to the browser, a file that misses the blocks would replace the page. */
function refuseFiles(event: DragEvent) {
  if (!event.dataTransfer.types.includes('Files')) return;
  event.preventDefault();
  event.dataTransfer.dropEffect = 'none';
}

interface TitleFieldProps {
  /** Takes the caret to the start of what follows. */
  onLeave(): void;
  onFocus?(): void;
}

function TitleField({ onLeave, onFocus }: TitleFieldProps) {
  const editor = useEditor();
  const title = useSavingState((state) => state.title);
  const field = useRef<HTMLTextAreaElement>(null);
  const copy = useRef<HTMLSpanElement>(null);

  // The title shares the post's history, so the browser's own, as in its Edit menu, is not used.
  useEffect(() => {
    const element = field.current;
    function travel(event: InputEvent) {
      if (!event.inputType.startsWith('history')) return;
      event.preventDefault();
      runCommand(editor, event.inputType === 'historyUndo' ? 'undo' : 'redo');
    }
    element?.addEventListener('beforeinput', travel);
    return () => element?.removeEventListener('beforeinput', travel);
  }, [editor]);

  function handleKeyDown(event: KeyboardEvent<HTMLTextAreaElement>) {
    const { key, currentTarget: element } = event;
    // Safari ends a composition before the Enter that ends it, and marks that key only by its code.
    if (event.defaultPrevented || event.nativeEvent.isComposing || event.keyCode === 229) return;
    const hasModifier = event.ctrlKey || event.metaKey || event.altKey;
    if (key.length === 1 && !hasModifier) return;
    const travel = ['undo', 'redo'].find((id) =>
      getCommand(editor, id).keys.some((keys) => matchesShortcut(event, keys)),
    );
    const isDown =
      key === 'ArrowDown' &&
      !event.shiftKey &&
      (element.readOnly || isOnLastLine(element, copy.current?.firstChild));
    if (!travel && (hasModifier || (key !== 'Enter' && !isDown))) return;
    event.preventDefault();
    if (travel) runCommand(editor, travel);
    else onLeave();
  }

  function change(element: HTMLTextAreaElement) {
    const { value, selectionEnd } = element;
    // Some on-screen keyboards send no Enter key, only its line break.
    if (value.replace('\n', '') === title && value !== title) return onLeave();
    const fromEnd = value.length - selectionEnd;
    savingOf(editor).setTitle(value.includes('\n') ? value.trim() : value);
    const kept = editor.post.text.get().title;
    if (kept === value) return;
    // React would leave the caret at the end of a text that is not what was typed.
    element.value = kept;
    const caret = Math.max(kept.length - fromEnd, 0);
    element.setSelectionRange(caret, caret);
  }

  const placeholder = __('Add a title', 'quoin');
  const isReadOnly = useIsReadOnly();
  return (
    <div className="quoin-title__box">
      <span ref={copy} className="quoin-title__copy" aria-hidden="true">
        {`${title || placeholder} `}
      </span>
      <textarea
        ref={useMergeRefs([field, editor.titleField])}
        className="quoin-title__field"
        aria-label={__('Title', 'quoin')}
        placeholder={isReadOnly ? __('Untitled', 'quoin') : placeholder}
        rows={1}
        enterKeyHint="next"
        autoComplete="off"
        readOnly={isReadOnly}
        value={title}
        onChange={({ currentTarget }) => change(currentTarget)}
        onKeyDown={handleKeyDown}
        onFocus={onFocus}
      />
    </div>
  );
}

/** The post's title, in an editor that saves. */
export function PostTitle({ className, ...rest }: TitleFieldProps & { className: string }) {
  const isOn = useSavingState(({ status }) => status !== 'off');
  const isOpen = useStore(useEditor().post.fault, (fault) => fault?.during !== 'open');
  return isOn ? (
    <div className={className} onDragOver={refuseFiles}>
      {isOpen && <TitleField {...rest} />}
    </div>
  ) : null;
}
