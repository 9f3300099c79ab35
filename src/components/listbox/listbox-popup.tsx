'use client';
import { size } from '@floating-ui/react-dom';
import { useRef, type ReactNode } from 'react';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { EDGE_GAP, useAnchored } from '../popover/use-anchored.js';
import { useLeave } from '../popover/use-leave.js';
import { Listbox, type ListboxProps } from './listbox.js';
import type { ListOption } from './options.js';

interface ListboxPopupProps<T extends ListOption> extends ListboxProps<T> {
  /** The field's box. */
  anchor: Element | null;
  onLeave(): void;
  /** Shown beside the list's message. */
  action?: ReactNode;
}

const fitToAnchor = /* @__PURE__ */ size({
  padding: EDGE_GAP,
  apply({ availableHeight, rects, elements: { floating } }) {
    floating.style.maxHeight = `${Math.max(availableHeight, 72)}px`;
    floating.style.width = `${rects.reference.width}px`;
  },
});

/** A list and its message, floating beside an anchor for as long as they are mounted. */
export function ListboxPopup<T extends ListOption>({
  anchor,
  action,
  onLeave,
  ...list
}: ListboxPopupProps<T>) {
  const { ref, style } = useAnchored(anchor, 'bottom-start', 4, fitToAnchor);
  const own = useRef<HTMLElement>(null);
  useLeave({ isOpen: true, parts: () => [own.current, anchor], byWheel: true, onLeave });
  const { options, message } = list.state;
  return (
    <div
      ref={useMergeRefs<HTMLElement>([ref, own])}
      role="presentation"
      className="quoin-ui quoin-layer quoin-raised quoin-listbox-popup"
      style={style}
      onMouseDown={(event) => event.preventDefault()}
    >
      {options.length > 0 && <Listbox {...list} />}
      {message && (
        <div className="quoin-listbox__message">
          <span>{message}</span>
          {action}
        </div>
      )}
    </div>
  );
}
