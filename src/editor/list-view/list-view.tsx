'use client';
import {
  forwardRef,
  useId,
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type HTMLAttributes,
  type KeyboardEvent,
  type MouseEvent,
} from 'react';
import { hasFocusWithin } from '../../a11y/active-element.js';
import { isOwnedBy } from '../../a11y/focus-order.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { classNames } from '../../components/class-names.js';
import { __ } from '../../i18n/index.js';
import { matchesShortcut, speak, WindowedTreeGrid } from '../../index.js';
import { getCommands, runCommand } from '../commands/table.js';
import { useEditor, useEditorState, usePart, useStore } from '../context.js';
import { speakForOrca } from '../../a11y/orca.js';
import { describeCount } from '../selection/announcements.js';
import { editBlock, runBetween } from '../selection/block-selection.js';
import { isWholeBlocks } from '../state/range-edits.js';
import { selectedIds, wholeBlock } from '../state/selection.js';
import { getAncestors } from '../state/tree.js';
import { BlockRow } from './block-row.js';
import { isDeparture, leaveForCanvas } from './list-focus.js';
import { aimAt, listRows } from './rows.js';
import { useRowDrag } from './use-row-drag.js';

export interface ListViewProps extends Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** The list's name. Default: "Blocks". */
  label?: string;
}

/** The blocks whose children show. Those round the selection open whenever it moves. */
function useExpanded(selected: string | undefined) {
  const path = useEditorState(({ tree }) =>
    getAncestors(tree, selected ?? '')
      .map(({ clientId }) => clientId)
      .join(' '),
  );
  const key = `${path} ${selected}`;
  const [kept, setKept] = useState({ key: '', ids: new Set<string>() });
  let { ids } = kept;
  if (kept.key !== key) {
    const closed = path.split(' ').filter((id) => id && !ids.has(id));
    if (closed.length > 0) ids = new Set([...ids, ...closed]);
    setKept({ key, ids });
  }
  function setExpanded(clientId: string | undefined, isExpanded: boolean) {
    const others = [...ids].filter((id) => id !== clientId);
    setKept({ key, ids: new Set(clientId && isExpanded ? [...others, clientId] : others) });
  }
  return [ids, setExpanded] as const;
}

/**
 * The post's blocks as a tree, where they can be selected, moved and removed. It scrolls within the height that it is
 * given, and renders only the rows that are in reach.
 */
export const ListView = /* @__PURE__ */ forwardRef<HTMLDivElement, ListViewProps>(function ListView(
  { label = __('Blocks', 'quoin'), className, ...rest },
  forwardedRef,
) {
  const editor = useEditor();
  const scroller = useRef<HTMLDivElement>(null);
  const hintId = useId();
  usePart('list-view');

  const order = useEditorState(({ tree }) => tree.order);
  const selection = useEditorState((state) => selectedIds(state).join(' '));
  const selected = useMemo(() => new Set(selection ? selection.split(' ') : []), [selection]);
  const [first] = selected;
  const [expanded, setExpanded] = useExpanded(first);
  const rows = useMemo(() => listRows(order, expanded), [order, expanded]);
  const [elements] = useState(() => new Map<string, HTMLElement>());
  const [scrollElement, setScrollElement] = useState<HTMLElement | null>(null);

  /** The block of the row that an event is from. A row's open menu is not part of it. */
  function clientIdAt(target: EventTarget): string | undefined {
    const element = target as Element;
    if (!scroller.current || !isOwnedBy(scroller.current, element) || element.closest('[role=menu]'))
      return undefined;
    return rows[Number(element.closest('tr')?.getAttribute('aria-rowindex')) - 1]?.id;
  }
  const { drop, handlers } = useRowDrag(rows, clientIdAt);

  // This comes before the editor's own handling of a request, which would follow each edit into the canvas.
  const request = useStore(editor.ui, ({ focusRequest }) => focusRequest);
  useClientLayoutEffect(() => {
    const list = scroller.current;
    const { focusRequest, htmlBlock } = editor.ui.get();
    if (!list || !request || request !== focusRequest) return;
    const stays =
      request.target === 'selection' && hasFocusWithin(list) && !isDeparture(request) && !htmlBlock;
    if (!stays && request.target !== 'list-view') return;
    editor.focus('none');
    const row = elements.get(first ?? '') ?? list.querySelector<HTMLElement>('tr[tabindex="0"]');
    row?.focus(ringAfterKey());
  }, [editor, elements, request, first]);

  const anchor = useRef<{ clientId: string; selection: unknown }>(undefined);
  function extend(from: string, to: string) {
    const { state } = editor;
    const ids = selectedIds(state);
    // The row where the run began, which may lie deeper than the run now does.
    const kept = anchor.current?.selection === state.selection ? anchor.current.clientId : undefined;
    const start = kept ?? (state.selection?.isBackward ? ids.at(-1) : ids[0]) ?? from;
    editor.post.select(runBetween(state.tree, start, to));
    anchor.current = { clientId: start, selection: editor.state.selection };
    speak(describeCount(editor.state));
  }

  function select(clientId: string) {
    // The caret is kept if it is in this block already.
    if (selection !== clientId) editor.post.select(wholeBlock(clientId));
    editor.setUi({ isTyping: false });
    editor.focus('none');
  }

  function goToCanvas() {
    if (first && selected.size === 1 && isWholeBlocks(editor.state.selection)) editBlock(editor, first);
    leaveForCanvas(editor);
  }

  function handleClick({ target, shiftKey, detail }: MouseEvent) {
    const clientId = clientIdAt(target);
    if (!clientId || (target as Element).closest('button')) return;
    // Safari does not focus a row that can be dragged.
    elements.get(clientId)?.focus(ringAfterKey());
    if (shiftKey) extend(clientId, clientId);
    else if (detail === 2) goToCanvas();
    else select(clientId);
  }

  function handleKeyDown(event: KeyboardEvent) {
    const clientId = clientIdAt(event.target);
    if (!clientId || event.defaultPrevented) return;
    const is = (...keys: readonly string[]) => keys.some((key) => matchesShortcut(event, key));
    const isOnButton = (event.target as Element).matches('button');
    const [top, bottom] = [order.get(null)?.[0], order.get(null)?.at(-1)];

    if (is('Escape')) leaveForCanvas(editor);
    else if (!isOnButton && is('Enter') && selected.has(clientId)) goToCanvas();
    else if (!isOnButton && is('Enter', 'Space')) {
      select(clientId);
      // Orca does not say that a row has become selected.
      speakForOrca(__('Selected.', 'quoin'));
    } else if (!isOnButton && is('Shift+Enter', 'Shift+Space')) extend(clientId, clientId);
    else if (is('Mod+A') && top && bottom) {
      editor.post.select(wholeBlock(top));
      extend(top, bottom);
    } else if (is('Backspace', 'Delete')) {
      aimAt(editor, clientId);
      if (!event.repeat) runCommand(editor, 'remove');
    } else if (is('Mod+C', 'Mod+X')) {
      // With no text selected here, the browser has nothing to copy.
      aimAt(editor, clientId);
      runCommand(editor, is('Mod+C') ? 'copy' : 'cut');
    } else {
      // The editor runs the shortcut as the event reaches it.
      const isForBlock = getCommands(editor).some(({ scope, keys }) => scope === 'block' && is(...keys));
      if (isForBlock && event.key !== 'Tab') aimAt(editor, clientId);
      return;
    }
    event.preventDefault();
  }

  return (
    <div
      {...rest}
      {...handlers}
      ref={useMergeRefs([scroller, setScrollElement, editor.view.refs.listView, forwardedRef])}
      className={classNames('quoin-ui quoin-list-view', className)}
    >
      <div className="quoin-list-view__rows">
        <WindowedTreeGrid
          label={label}
          aria-describedby={hintId}
          aria-multiselectable
          rows={rows}
          currentId={first}
          scrollElement={scrollElement}
          onExpandRow={({ id }) => setExpanded(id, true)}
          onCollapseRow={({ id }) => setExpanded(id, false)}
          onFocusRow={({ shiftKey }, from, to) => {
            if (!shiftKey) return;
            if (anchor.current?.selection !== editor.state.selection) aimAt(editor, from.id);
            extend(from.id, to.id);
          }}
          onClick={handleClick}
          onKeyDown={handleKeyDown}
          renderRow={({ id }, props) => (
            <BlockRow {...props} clientId={id} isSelected={selected.has(id)} elements={elements} />
          )}
        />
        {drop && (
          <div
            className="quoin-list-view__drop"
            data-inside={drop.isInside ? '' : undefined}
            style={{ '--_index': drop.index, '--_level': drop.level } as CSSProperties}
          />
        )}
      </div>
      <span id={hintId} hidden>
        {__(
          'Enter selects a block, and Enter again goes to it. Shift with the arrows selects several.',
          'quoin',
        )}
      </span>
    </div>
  );
});
