'use client';
import { useState, type KeyboardEvent } from 'react';
import { blockStep } from '../../a11y/direction.js';
import { createLetterSearch } from '../../a11y/typeahead.js';
import { findEnabled } from '../listbox/arrange.js';
import { fold, type ListOption } from '../listbox/options.js';
import type { ListboxState } from '../listbox/use-listbox.js';

/** The keys of a select-only combobox. They move through the open list, and only choosing changes the value. */
export function useSelectKeys<T extends ListOption>(
  list: ListboxState<T>,
  chosen: T | undefined,
  setOpen: (isOpen: boolean) => void,
) {
  const [searchLetters] = useState(createLetterSearch);
  const { options, isOpen, active } = list;

  function findByName(search: string): number | undefined {
    const current = isOpen ? list.activeIndex : chosen ? options.indexOf(chosen) : -1;
    const start = Math.max(search.length > 1 ? current : current + 1, 0);
    const wanted = fold(search);
    for (let count = 0; count < options.length; count++) {
      const index = (start + count) % options.length;
      const { label, disabled } = options[index] as T;
      if (!disabled && fold(label).trimStart().startsWith(wanted)) return index;
    }
    return undefined;
  }

  function openAt(index: number | undefined) {
    setOpen(true);
    if (index !== undefined) list.activateAt(index);
  }

  const finish = () => (active ? list.choose(active) : setOpen(false));

  /** Says whether the key was one for the select. */
  function handle(event: KeyboardEvent): boolean {
    const { key, altKey } = event;
    const typed = searchLetters(event, findByName);
    if (typed) openAt(typed.match);
    else if (event.ctrlKey || event.metaKey || (altKey && !blockStep(key))) return false;
    else if (key === 'Home') openAt(findEnabled(options, 0, 1));
    else if (key === 'End') openAt(findEnabled(options, options.length - 1, -1));
    else if (key === 'Enter' || key === ' ') {
      // A key that is held down would choose from the list that it has just opened.
      if (!event.repeat) (isOpen ? finish : openAt)(undefined);
    } else if (!isOpen && blockStep(key)) setOpen(true);
    else if (isOpen && altKey && key === 'ArrowUp') finish();
    else if (isOpen && key === 'Escape') {
      event.stopPropagation();
      setOpen(false);
    } else return isOpen && list.handleKey(event);
    return true;
  }

  return (event: KeyboardEvent) => {
    if (event.defaultPrevented) return;
    if (event.key === 'Tab' && isOpen) finish();
    else if (handle(event)) event.preventDefault();
  };
}
