'use client';
import { useRef, useState, type CSSProperties, type HTMLAttributes, type ReactNode } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useLatest } from '../../a11y/use-latest.js';
import { classNames, flag } from '../class-names.js';
import { findSection, type Section } from './arrange.js';
import type { ListOption } from './options.js';
import type { ListboxState } from './use-listbox.js';

export interface ListboxProps<T extends ListOption> extends HTMLAttributes<HTMLDivElement> {
  state: ListboxState<T>;
  /** An option's content. Default: its label. */
  renderOption?: (option: T) => ReactNode;
  /** The value of the option that is selected. Default: that of the active one. */
  selected?: string;
  /** The owner's class and styles for an option. With it, the rows of a long list are as tall as the tallest seen. */
  lookOf?: (option: T) => { className?: string; style?: CSSProperties };
}

/** Up to this many options are all rendered, and may wrap. Past it, rows are one line and only a window of them exists. */
const WHOLE_LIST = 100;
/** The rows that fit in the list's greatest height, and those kept beyond either end for scrolling to show. */
const ROWS_IN_VIEW = 10;
const SPARE_ROWS = 6;

const range = (from: number, to: number) => Array.from({ length: to - from }, (_none, index) => from + index);

const including = (numbers: number[], one: number | undefined) =>
  one === undefined || numbers.includes(one) ? numbers : [...numbers, one].sort((a, b) => a - b);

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
export function Listbox<T extends ListOption>({
  state,
  renderOption,
  selected,
  lookOf,
  ...rest
}: ListboxProps<T>) {
  const { id, options, sections, rowCount, query, active, activeIndex, idOf, choose } = state;
  const ref = useRef<HTMLDivElement>(null);
  const [view, setView] = useState({ top: 0, size: ROWS_IN_VIEW });
  const isWindowed = options.length > WHOLE_LIST;
  // The list may have become shorter than the place that it was scrolled to.
  const firstRow = Math.max(Math.min(view.top, rowCount - view.size) - SPARE_ROWS, 0);
  const endRow = isWindowed ? firstRow + view.size + 2 * SPARE_ROWS : rowCount;

  function measure({ scrollTop, scrollHeight, clientHeight }: HTMLElement) {
    const rowsPerPixel = rowCount / (scrollHeight || 1);
    const top = isWindowed ? Math.floor(scrollTop * rowsPerPixel) : 0;
    // Until a popup is placed, nothing limits its height.
    const size = Math.min(Math.max(Math.ceil(clientHeight * rowsPerPixel), ROWS_IN_VIEW), WHOLE_LIST);
    // A row or two of scrolling is covered by the spare ones, and needs no second render.
    if (Math.abs(top - view.top) > SPARE_ROWS / 2 || (isWindowed && size > view.size)) setView({ top, size });
  }

  function show(list: HTMLElement) {
    const option = list.querySelector<HTMLElement>('[role=option][data-active]');
    if (option) reveal(list, option);
    // The scroll event comes after the paint, which would show an empty list.
    measure(list);
  }
  const latestShow = useLatest(show);

  const fitsRows = isWindowed && Boolean(lookOf);
  const rowHeight = useRef(0);
  useClientLayoutEffect(() => {
    const list = ref.current;
    if (!list || !fitsRows) return;
    const rows = [...list.querySelectorAll<HTMLElement>('[role=option]')];
    const tallest = Math.max(...rows.map(({ offsetHeight }) => offsetHeight));
    if (tallest <= rowHeight.current) return;
    const scrollTop = rowHeight.current && (list.scrollTop * tallest) / rowHeight.current;
    rowHeight.current = tallest;
    list.style.setProperty('--_height', `${tallest}px`);
    list.scrollTop = scrollTop;
  });

  const activeId = active && idOf(active);
  const shownQuery = useRef(query);
  const isScrolled = useRef(false);
  useClientLayoutEffect(() => {
    const list = ref.current;
    if (!list) return;
    const isNewSearch = shownQuery.current !== query;
    shownQuery.current = query;
    // While one types, the list rests at its top, and asking where it is would lay the page out once more.
    if (activeIndex < 1 && !isScrolled.current) return;
    if (isNewSearch) list.scrollTop = 0;
    latestShow.current(list);
    isScrolled.current = list.scrollTop > 0;
  }, [activeId, activeIndex, query, isWindowed, latestShow]);

  useClientLayoutEffect(() => {
    const list = ref.current;
    if (!list || typeof ResizeObserver === 'undefined') return;
    // A popup is fitted to the window only after it has appeared.
    const sizes = new ResizeObserver(() => latestShow.current(list));
    sizes.observe(list);
    return () => sizes.disconnect();
  }, [latestShow]);

  const place = (row: number) => (isWindowed ? ({ '--_row': row } as CSSProperties) : undefined);

  function renderRow({ start, row, size }: Section, offset: number) {
    const option = options[start + offset] as T;
    const look = lookOf?.(option);
    return (
      // eslint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/interactive-supports-focus -- The list's owner has the focus and the keys.
      <div
        key={option.value}
        id={idOf(option)}
        role="option"
        aria-selected={selected === undefined ? option === active : option.value === selected}
        aria-disabled={option.disabled || undefined}
        data-selected={flag(selected !== undefined && option.value === selected)}
        data-disabled={flag(option.disabled)}
        aria-posinset={offset + 1}
        aria-setsize={size}
        className={classNames('quoin-listbox__option', look?.className)}
        data-active={flag(option === active)}
        style={look?.style ? { ...look.style, ...place(row + offset) } : place(row + offset)}
        onClick={() => option.disabled || choose(option)}
      >
        {renderOption?.(option) ?? <span className="quoin-listbox__label">{option.label}</span>}
      </div>
    );
  }

  const from = isWindowed ? firstRow : 0;
  const shown = range(findSection(sections, 'row', from), findSection(sections, 'row', endRow) + 1);
  // The active option must exist wherever the list is scrolled to, since its owner refers to it.
  const activeSection = active && findSection(sections, 'start', activeIndex);
  const content = including(shown, activeSection).flatMap((index) => {
    const section = sections[index] as Section;
    const { name, start, row, size } = section;
    const offsets = range(Math.max(from - row, 0), Math.min(endRow - row, size));
    const rows = including(offsets, index === activeSection ? activeIndex - start : undefined).map((offset) =>
      renderRow(section, offset),
    );
    if (!name || rows.length === 0) return rows;
    return (
      <div key={`group ${name}`} role="group" aria-label={name}>
        <div aria-hidden className="quoin-listbox__heading" style={place(row - 1)}>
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
      data-windowed={isWindowed ? (fitsRows ? 'fitted' : '') : undefined}
      style={{ '--_rows': rowCount } as CSSProperties}
      onMouseDown={(event) => event.preventDefault()}
      onScroll={({ currentTarget: list }) => {
        isScrolled.current = list.scrollTop > 0;
        if (isWindowed) measure(list);
      }}
    >
      {content}
    </div>
  );
}
