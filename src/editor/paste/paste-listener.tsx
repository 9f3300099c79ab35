'use client';
import { useEffect, useState } from 'react';
import { isOwnedBy } from '../../a11y/focus-order.js';
import { matchesShortcut } from '../../index.js';
import { useEditor } from '../context.js';
import type { EditorController } from '../controller.js';
import { tools } from '../deferred/parts.js';
import type { DropMark } from '../drag/drop-place.js';
import { isFetching, loadEverything, whenLoaded } from '../on-demand.js';
import { isAcrossFields, isWholeBlocks } from '../state/range-edits.js';
import { HeldPastes } from './held-pastes.js';

function listenForPaste(editor: EditorController, content: HTMLElement, signal: AbortSignal) {
  const { view } = editor;
  const options = { capture: true, signal };
  const held = new HeldPastes(editor);
  // A paste event does not say that it is a plain one, and plain text may look like Markdown or markup.
  let isPlain = false;
  const noteKey = (event: KeyboardEvent) =>
    (isPlain =
      event.shiftKey && ['Mod+Shift+V', 'Mod+Alt+Shift+V'].some((keys) => matchesShortcut(event, keys)));
  content.addEventListener('keydown', noteKey, options);
  for (const type of ['keyup', 'pointerdown'])
    content.addEventListener(type, () => (isPlain = false), options);

  function handlePaste(event: ClipboardEvent, node = event.target as Node) {
    const { clipboardData: data } = event;
    const wasPlain = isPlain || held.wasPlain(event);
    isPlain = false;
    const element = node.nodeType === node.ELEMENT_NODE ? (node as Element) : node.parentElement;
    if (!data || !element || event.defaultPrevented || !isOwnedBy(content, element)) return;
    const editable = element.closest('input, textarea, [contenteditable]:not([contenteditable=false])');
    const field = editable ? view.fieldAt(editable) : undefined;
    // A block's own inputs keep the browser's paste.
    if (editable && !field && editable !== content && content.contains(editable)) return;

    editor.syncSelection();
    const { selection, isReadOnly } = editor.state;
    const isInField = !isWholeBlocks(selection) && !isAcrossFields(selection);
    const clip = {
      html: data.getData('text/html'),
      text: data.getData('text/plain'),
      files: [...data.files],
    };
    // A block's own way of pasting may be the last to arrive.
    const paste = isFetching() ? undefined : tools.store.get()?.paste;
    if (isReadOnly) editor.post.onRefuse?.({ reason: 'read-only' });
    else if (!paste) held.hold(clip, wasPlain);
    else if (!paste(editor, clip, { field: isInField ? field : undefined, isPlain: wasPlain })) return;
    event.preventDefault();
    event.stopPropagation();
  }
  content.addEventListener('paste', handlePaste, options);

  /** While a whole block has focus the browser has no selection, and sends the event to the body. */
  function handleStrayPaste(event: ClipboardEvent) {
    const focused = view.focused();
    if (focused && event.target === content.ownerDocument.body) handlePaste(event, focused);
  }
  content.ownerDocument.addEventListener('paste', handleStrayPaste, options);
}

function listenForFiles(
  editor: EditorController,
  content: HTMLElement,
  signal: AbortSignal,
  show: (mark?: DropMark) => void,
) {
  const options = { capture: true, signal };
  const isOurs = ({ dataTransfer, target }: DragEvent) =>
    dataTransfer?.types.includes('Files') &&
    !(target as Element).closest?.('.quoin-drop-zone, [data-takes-files]');

  function handleDragOver(event: DragEvent) {
    if (!isOurs(event)) return show();
    // Left to the browser, a drop would replace the page with the file.
    event.preventDefault();
    // A drag from outside the page brings no pointer events.
    void loadEverything();
    show(tools.store.get()?.markFilePlace(editor, event.clientX, event.clientY));
  }

  function handleDrop(event: DragEvent) {
    show();
    if (!isOurs(event)) return;
    event.preventDefault();
    event.stopPropagation();
    const files = [...(event.dataTransfer?.files ?? [])];
    // The post may scroll before the code has come.
    const depth = event.clientY - content.getBoundingClientRect().top;
    whenLoaded(editor, tools, ({ dropFilesAt }) =>
      dropFilesAt(editor, files, event.clientX, content.getBoundingClientRect().top + depth),
    );
  }
  content.addEventListener('dragover', handleDragOver, options);
  content.addEventListener(
    'dragleave',
    ({ relatedTarget }) => content.contains(relatedTarget as Node | null) || show(),
    options,
  );
  content.addEventListener('drop', handleDrop, options);
}

/** Takes what is pasted into the canvas, and files that are dropped on it. It draws only where those would land. */
export function PasteListener() {
  const editor = useEditor();
  const [mark, setMark] = useState<DropMark>();

  useEffect(() => {
    const { content } = editor.view;
    // The signal must come from the element's own window, or jsdom refuses it.
    const Controller = content?.ownerDocument.defaultView?.AbortController;
    if (!content || !Controller) return;
    const listening = new Controller();
    listenForPaste(editor, content, listening.signal);
    listenForFiles(editor, content, listening.signal, setMark);
    return () => listening.abort();
  }, [editor]);

  if (!mark) return null;
  const { shape, ...box } = mark;
  return (
    <div
      aria-hidden
      className="quoin-drop-layer__mark"
      data-shape={shape}
      style={{ ...box, pointerEvents: 'none' }}
    />
  );
}
