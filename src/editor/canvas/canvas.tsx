'use client';
import {
  useId,
  useRef,
  useState,
  type FocusEvent,
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
} from 'react';
import { activeElementNear } from '../../a11y/active-element.js';
import { isOwnedBy } from '../../a11y/focus-order.js';
import { useShortcutText } from '../../a11y/use-shortcut-text.js';
import { __, sprintf } from '../../i18n/index.js';
import { Autocomplete } from '../autocomplete/autocomplete.js';
import { getCommand } from '../commands/table.js';
import { useEditor, useStore } from '../context.js';
import type { EditorController } from '../controller.js';
import { PointerMarks } from '../deferred/parts.js';
import { ThemeStyles } from '../inspector/theme-styles.js';
import { PasteListener } from '../paste/paste-listener.js';
import { PostTitle } from '../saving/post-title.js';
import { handleSelectingKey } from '../selection/block-selection.js';
import { handlePress } from '../selection/pointer-selection.js';
import { handleRangeKey, typeOverBlocks } from '../selection/range-input.js';
import { SelectionFrame } from '../selection/selection-frame.js';
import { useSelection } from '../selection/use-selection.js';
import { arriveAt, insertBlocks } from '../state/block-edits.js';
import { findSurvivor, isAcrossFields } from '../state/range-edits.js';
import { END, wholeBlock, type Selection } from '../state/selection.js';
import { createParagraph, textOf } from '../state/text-blocks.js';
import { BlockToolbar } from '../toolbar/block-toolbar.js';
import { ArrowKeys } from './arrow-keys.js';
import { BlockList } from './block-list.js';
import { focusElement } from './focus-selection.js';
import { TabStop } from './tab-stop.js';
import { goToFirstBlock } from './title-keys.js';

const TOP_LEVEL = 'quoin-content quoin-top-level';

/** A press under the last block goes to the end of the post, where there is then always text to type in. */
function writeAtEnd(editor: EditorController) {
  const { state } = editor;
  const { blocks } = state.tree;
  const last = blocks.at(-1);
  if (last && textOf(state.registry, last) !== undefined)
    editor.edit({ steps: [], selection: arriveAt(state, last, END) });
  else editor.edit(insertBlocks({ parent: null, index: blocks.length }, createParagraph(state.registry)));
}

/** The blocks, and the toolbar that floats over them. */
export function BlockCanvas() {
  const editor = useEditor();
  const { view, post } = editor;
  const [arrows] = useState(() => new ArrowKeys(editor));
  const highlighter = useSelection(editor);
  const isSelecting = useStore(editor.ui, (ui) => ui.isSelecting);
  const beforeFocus = useRef<Selection | null>(null);
  const isTouch = useRef(false);
  const hintId = useId();
  const toolbarKeys = useShortcutText(getCommand(editor, 'focus-toolbar').keys[0]).display ?? '';

  const isOwn = ({ currentTarget, target }: FocusEvent | KeyboardEvent | MouseEvent) =>
    isOwnedBy(currentTarget, target as Element);

  function handleFocus(event: FocusEvent) {
    const clientId = isOwn(event) && view.blockAround(event.target);
    if (!clientId) return;
    const field = view.fieldAt(event.target);
    const previous = beforeFocus.current;
    if (!field) {
      post.select(wholeBlock(clientId));
      editor.setUi({ isTyping: false, isSelecting: false });
    }
    // A field reports its own selection, which is only a caret if focus is coming back to text across fields.
    else if (
      previous &&
      isAcrossFields(previous) &&
      view.fieldOf(findSurvivor(editor.state, previous)) === field
    )
      post.select(previous);
  }

  function deselect() {
    post.select(null);
    editor.setUi({ isSelecting: false });
  }

  const isUnhandled = (event: KeyboardEvent) =>
    isOwn(event) && !event.defaultPrevented && !event.nativeEvent.isComposing;

  function handleKeyDownCapture(event: KeyboardEvent) {
    if (isUnhandled(event) && isAcrossFields(editor.state.selection)) handleRangeKey(editor, event);
  }

  function handleKeyDown(event: KeyboardEvent) {
    if (!isUnhandled(event)) return;
    if (event.target !== view.frame) arrows.handle(event);
    else if (!typeOverBlocks(editor, event) && handleSelectingKey(editor, event)) event.preventDefault();
  }

  function handlePointerMove({ movementX, movementY }: PointerEvent) {
    // A browser also sends this when the page moves under a resting pointer.
    if (movementX || movementY) editor.setUi({ isTyping: false });
  }

  function handlePointerDown({ clientX, pointerType }: PointerEvent) {
    isTouch.current = pointerType === 'touch';
    arrows.restart(clientX);
    editor.setUi({ isTyping: false });
  }

  /** A tap does not focus everything that a click does, such as a picture or, in Safari, a button. */
  function handleClickCapture(event: MouseEvent) {
    const target = event.target as Element;
    const block = view.elementOf(view.blockAround(target) ?? '');
    const isMissed = block && !block.contains(view.focused()) && !target.closest('.quoin-rich-text');
    if (isTouch.current && isOwn(event) && isMissed) focusElement(block);
  }

  function handleClick(event: MouseEvent) {
    const target = event.target as Element;
    if (target.closest('a[href]') && isOwnedBy(event.currentTarget, target)) event.preventDefault();
    const lastBlock = view.elementOf(editor.state.tree.blocks.at(-1)?.clientId ?? '');
    const isBelow = event.clientY > (lastBlock?.getBoundingClientRect().bottom ?? 0);
    // A selection dragged out of a field also ends in a click here.
    const isPlainClick = activeElementNear(target) === target;
    if (target === event.currentTarget && isBelow && isPlainClick && !editor.state.isReadOnly)
      writeAtEnd(editor);
  }

  return (
    <TabStop>
      <div
        className="quoin-canvas__scroller"
        onPointerMove={handlePointerMove}
        onPointerDown={handlePointerDown}
      >
        <ThemeStyles />
        <PostTitle
          className="quoin-canvas__title"
          onLeave={() => goToFirstBlock(editor)}
          onFocus={deselect}
        />
        {/* eslint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- It hears its blocks' events. */}
        <div
          ref={view.refs.content}
          role="group"
          aria-label={__('Content', 'quoin')}
          aria-describedby={hintId}
          tabIndex={-1}
          className={`quoin-canvas__content ${TOP_LEVEL}`}
          data-selecting={isSelecting ? '' : undefined}
          onFocusCapture={() => (beforeFocus.current = editor.state.selection)}
          onFocus={handleFocus}
          onMouseDownCapture={(event) => isOwn(event) && handlePress(editor, highlighter, event)}
          onKeyDownCapture={handleKeyDownCapture}
          onClickCapture={handleClickCapture}
          onKeyDown={handleKeyDown}
          onClick={handleClick}
        >
          <BlockList parent={null} runClassName={TOP_LEVEL} />
          <SelectionFrame />
        </div>
        {/* After the blocks, so that they have mounted by the time it measures one. */}
        <BlockToolbar />
        <PointerMarks />
        <Autocomplete />
        <PasteListener />
      </div>
      <span id={hintId} hidden>
        {/* translators: %s is a shortcut, such as Alt+F10. */}
        {sprintf(
          __(
            'Arrow keys move between blocks, and Escape selects one. %s goes to the block toolbar.',
            'quoin',
          ),
          toolbarKeys,
        )}
      </span>
    </TabStop>
  );
}
