'use client';
import { size } from '@floating-ui/react-dom';
import type { ReactNode } from 'react';
import { EDGE_GAP, useAnchored, type Anchor } from '../popover/use-anchored.js';
import { Listbox, type ListboxProps } from './listbox.js';
import type { ListOption } from './options.js';

interface ListboxPopupProps<T extends ListOption> extends ListboxProps<T> {
  /** A field, or the range of a caret. */
  anchor: Anchor | null;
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
export function ListboxPopup<T extends ListOption>({ anchor, action, ...list }: ListboxPopupProps<T>) {
  const { ref, style } = useAnchored(anchor, 'bottom-start', 4, [fitToAnchor]);
  const { options, message } = list.state;
  return (
    <div
      ref={ref}
      role="presentation"
      className="quoin-ui quoin-layer quoin-raised quoin-listbox-popup"
      style={style}
      onMouseDown={(event) => event.preventDefault()}
    >
      {options.length > 0 && <Listbox {...list} />}
      {message && (
        <div className="quoin-listbox__message">
          {message}
          {action}
        </div>
      )}
    </div>
  );
}
