'use client';
import { useRef, useState, type CSSProperties, type HTMLAttributes, type ReactNode } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import type { ListOption } from './options.js';
import type { ListboxState } from './use-listbox.js';

export interface ListboxProps<T extends ListOption> extends HTMLAttributes<HTMLDivElement> {
  state: ListboxState<T>;
  /** An option's content. Default: its label. */
  renderOption?: (option: T) => ReactNode;
}

/** Up to this many options are all rendered, and may wrap. Past it, rows are one line and only a window of them exists. */
const WHOLE_LIST = 100;
const ROWS_BEFORE = 10;
const ROWS_AFTER = 30;

/** Scrolls only the list. `scrollIntoView` would also move the page, to a popup that has no place yet. */
function reveal(list: HTMLElement, option: HTMLElement) {
  const margin = option.offsetHeight;
  const lowest = option.offsetTop + option.offsetHeight + margin / 4 - list.clientHeight;
  // A row of room above shows the heading of a group's first option.
  list.scrollTop = Math.max(
    Math.min(list.scrollTop, option.offsetTop - margin * 1.25),
    Math.min(lowest, option.offsetTop),
  );
}

/** The options of `useListbox`. It never takes focus. */
export function Listbox<T extends ListOption>({ state, renderOption, ...rest }: ListboxProps<T>) {
  const { id, groups, options, query, active, idOf, choose } = state;
  const ref = useRef<HTMLDivElement>(null);
  const [scrolled, setScrolled] = useState(0);
  const isWindowed = options.length > WHOLE_LIST;
  const rowCount = options.length + groups.size - Number(groups.has(''));
  const topRow = Math.floor(scrolled * rowCount);
  const measure = (list: HTMLElement) => setScrolled(list.scrollTop / (list.scrollHeight || 1));

  useClientLayoutEffect(() => {
    if (ref.current) ref.current.scrollTop = 0;
  }, [query]);

  const activeId = active && idOf(active);
  useClientLayoutEffect(() => {
    const list = ref.current;
    if (!list) return;
    const show = () => {
      const option = list.querySelector<HTMLElement>('[aria-selected=true]');
      if (option) reveal(list, option);
      // The scroll event comes after the paint, which would show an empty list.
      if (isWindowed) measure(list);
    };
    show();
    if (typeof ResizeObserver === 'undefined') return;
    // A popup is fitted to the window only after it has appeared.
    let height = list.clientHeight;
    const sizes = new ResizeObserver(() => height !== (height = list.clientHeight) && show());
    sizes.observe(list);
    return () => sizes.disconnect();
  }, [activeId, query, isWindowed]);

  const isInWindow = (row: number) =>
    !isWindowed || (row >= topRow - ROWS_BEFORE && row < topRow + ROWS_AFTER);
  const place = (row: number) => (isWindowed ? ({ '--_row': row } as CSSProperties) : undefined);

  function renderRow(option: T, row: number, position: number, size: number) {
    return (
      // eslint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/interactive-supports-focus -- The list's owner has the focus and the keys.
      <div
        key={option.value}
        id={idOf(option)}
        role="option"
        aria-selected={option === active}
        aria-disabled={option.disabled || undefined}
        aria-posinset={position}
        aria-setsize={size}
        className="quoin-listbox__option"
        style={place(row)}
        onClick={() => option.disabled || choose(option)}
      >
        {renderOption?.(option) ?? <span className="quoin-listbox__label">{option.label}</span>}
      </div>
    );
  }

  let nextRow = 0;
  const content = [...groups].flatMap(([name, members]) => {
    const start = name ? nextRow + 1 : nextRow;
    nextRow = start + members.length;
    const rows = [];
    for (const [index, option] of members.entries()) {
      // The active option must exist wherever the list is scrolled to, since its owner refers to it.
      if (option === active || isInWindow(start + index))
        rows.push(renderRow(option, start + index, index + 1, members.length));
    }
    if (!name || rows.length === 0) return rows;
    return (
      <div key={`group ${name}`} role="group" aria-label={name}>
        <div aria-hidden className="quoin-listbox__heading" style={place(start - 1)}>
          <span className="quoin-listbox__label">{name}</span>
        </div>
        {rows}
      </div>
    );
  });

  return (
    <div
      {...rest}
      ref={ref}
      id={id}
      role="listbox"
      // Browsers make a tab stop of anything that scrolls.
      tabIndex={rest.tabIndex ?? -1}
      className="quoin-listbox"
      data-windowed={isWindowed ? '' : undefined}
      style={{ '--_rows': rowCount } as CSSProperties}
      onMouseDown={(event) => event.preventDefault()}
      onScroll={(event) => isWindowed && measure(event.currentTarget)}
    >
      {content}
    </div>
  );
}
