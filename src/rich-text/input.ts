import type { EditorProps } from 'prosemirror-view';
import { inlineStep } from '../a11y/direction.js';
import { isApple, matchesShortcut } from '../a11y/shortcut.js';
import { UNLINK_SHORTCUT } from './format-types.js';
import { insert } from './insert.js';
import { isAnchor } from './links.js';
import { lineBreak } from './paste.js';
import { canMeasure, putCaretInText } from './simulated-dom.js';
import { select, splitState } from './state.js';
import { mayStartDrag, onDragEnd, onDragStart, onDrop, onPaste, type Field } from './transfer.js';

const nativeFormats: Record<string, string> = {
  formatBold: 'core/bold',
  formatItalic: 'core/italic',
  formatStrikeThrough: 'core/strikethrough',
  formatSubscript: 'core/subscript',
  formatSuperscript: 'core/superscript',
};

function breakLine(field: Field) {
  const { state, options } = field;
  // A browser drops a newline that comes straight after `<pre>`.
  const isNewline = field.keepsWhiteSpace && !(options.tagName === 'pre' && state.selection.from === 0);
  field.dispatch(insert(state, [{ content: isNewline ? '\n' : lineBreak, wrappers: [] }]));
}

/** Ends text in which Enter only breaks the line. The empty lines at its end, if there are two, go. */
function leave({ state, options, length }: Field, isAsked: boolean): boolean {
  if (!options.onLeave) return false;
  const from = Math.max(0, length - 2);
  const isRunOut =
    state.selection.from === length &&
    state.doc.textBetween(from, length, '', (node) => node.textContent || '\ufffc') === '\n\n';
  if (!isAsked && !isRunOut) return false;
  return options.onLeave(splitState(state.apply(select(state, isRunOut ? from : length, length)))[0]);
}

function enter(field: Field) {
  if (field.editObject() || leave(field, false)) return;
  if (field.options.onSplit) field.options.onSplit(...field.split());
  else breakLine(field);
}

function merge({ state, options, length }: Field, forward: boolean): boolean {
  if (!state.selection.empty || state.selection.from !== (forward ? length : 0)) return false;
  options.onMerge?.(forward);
  return true;
}

function runShortcut(field: Field, event: KeyboardEvent): boolean {
  const format = field.getFormats().find(({ shortcut }) => shortcut && matchesShortcut(event, shortcut));
  if (format) field.toggleFormat(format.name);
  else if (matchesShortcut(event, UNLINK_SHORTCUT)) field.removeLink();
  else if (matchesShortcut(event, 'Mod+Z')) field.travel('undo');
  else if (matchesShortcut(event, 'Mod+Shift+Z') || (!isApple() && matchesShortcut(event, 'Mod+Y')))
    field.travel('redo');
  else return false;
  return true;
}

/** Returns true to keep the key from ProseMirror, which would prevent keys that are the owner's to handle. */
function onKeyDown(field: Field, event: KeyboardEvent): boolean {
  if (field.isComposing || event.isComposing || event.keyCode === 229)
    return event.key === 'Enter' || event.key === 'Escape';
  const { key, ctrlKey, metaKey, altKey } = event;
  const hasCommandKey = ctrlKey || metaKey || altKey;
  const step = inlineStep(key, event.target as Element);
  field.readSelection();
  if (key === 'Enter') {
    if (matchesShortcut(event, 'Mod+Enter') && leave(field, true)) event.preventDefault();
    if (hasCommandKey) return true;
    event.preventDefault();
    if (event.shiftKey) breakLine(field);
    else enter(field);
  } else if (key === 'Backspace' || key === 'Delete') {
    if (field.removeObject() || merge(field, key === 'Delete')) event.preventDefault();
  } else if (step && !hasCommandKey && !event.shiftKey) {
    if (field.leaveFormats(step)) event.preventDefault();
  } else if (field.options.shortcuts !== false && runShortcut(field, event)) event.preventDefault();
  // Beside a line break, ProseMirror moves the caret before Up or Down does, and so a line is skipped.
  return (
    /^(Escape|ArrowUp|ArrowDown)$/.test(key) ||
    ((ctrlKey || metaKey) && /^[BIYZ]$/.test(String.fromCharCode(event.keyCode)))
  );
}

/** Typing at the edge of a link that holds other elements, Safari rebuilds them all, and the view would not know them. */
function isByNestedLink({ selection: { $from, $to } }: Field['state']): boolean {
  return [$from.nodeBefore, $from.nodeAfter, $to.nodeBefore, $to.nodeAfter].some((node) =>
    node?.marks.slice(0, -1).some(isAnchor),
  );
}

/** Android's keyboards send these with no key that can be read, and so do the browser's own menus. */
function onBeforeInput(field: Field, event: InputEvent) {
  const type = event.inputType;
  const isComposing = field.isComposing || event.isComposing;
  if (/^(insertParagraph|insertLineBreak|history|format)/.test(type)) event.preventDefault();
  if (isComposing) return;
  field.readSelection();
  const format = nativeFormats[type];
  if (type === 'insertParagraph') enter(field);
  else if (type === 'insertLineBreak') breakLine(field);
  else if (type.startsWith('history')) field.travel(type === 'historyUndo' ? 'undo' : 'redo');
  else if (format && field.options.shortcuts !== false) field.toggleFormat(format);
  else if (/^delete.*ward$/.test(type) && (field.removeObject() || merge(field, type.endsWith('Forward'))))
    event.preventDefault();
  else if (type === 'insertText' && event.data && event.cancelable && isByNestedLink(field.state)) {
    event.preventDefault();
    field.dispatch(insert(field.state, [{ content: event.data, wrappers: [] }]));
  }
}

/** How a field's view answers keys, input, the clipboard and drops. */
export function inputProps(field: Field): EditorProps {
  /** Whether the browser is putting in a typed character, after which it brings the caret into view itself. */
  let isTyping = false;
  return {
    handleScrollToSelection: (view) => isTyping || !canMeasure(view.dom),
    handleDOMEvents: {
      // For 200 ms after it hears of focus, a view treats a move to the start of its text as a browser's slip, and
      // takes it back. The field places its own caret on focus, so the view need not hear.
      focus: () => true,
      keydown(view, event) {
        const isHandled = onKeyDown(field, event);
        if (!event.defaultPrevented) putCaretInText(view);
        return isHandled;
      },
      beforeinput(view, event) {
        // Safari types at the caret even when focus has gone on to a button or a row.
        if (
          event.isTrusted &&
          !view.hasFocus() &&
          /^insertText|^insertPara|^delete.*ward$/.test(event.inputType)
        )
          return event.preventDefault();
        onBeforeInput(field, event);
        isTyping = event.inputType === 'insertText' && !event.defaultPrevented;
      },
      input: () => void (isTyping = false),
      keyup: () => void (isTyping = false),
      paste: (_view, event) => onPaste(field, event),
      compositionstart: () => field.endUndoStep(),
      // The view reads the last of the composed text after this event.
      compositionend: () => void setTimeout(() => field.onCompositionEnd()),
      mousedown: (view, event) => !canMeasure(view.dom) || mayStartDrag(view, event),
      // The view would read dragged HTML by its schema, which knows no elements.
      dragstart: (_view, event) => (onDragStart(field, event), true),
      drop: (view, event) => (onDrop(field, view, event), true),
      dragend: onDragEnd,
    },
  };
}
