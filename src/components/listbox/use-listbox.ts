'use client';
import { useEffect, useId, useMemo, useRef, useState } from 'react';
import { blockStep } from '../../a11y/direction.js';
import { mayBeOrca } from '../../a11y/orca.js';
import { speak } from '../../a11y/speak.js';
import { sprintf } from '../../i18n/sprintf.js';
import type { Translator } from '../../i18n/translate.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { arrange, findEnabled } from './arrange.js';
import type { ListOption } from './options.js';

/** A DOM or a React keyboard event, so that a rich-text field can own a list as well as an input can. */
type ListKey = Pick<KeyboardEvent, 'key' | 'altKey' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'preventDefault'>;

interface ListboxSettings<T> {
  /** The options that match, of which no two have one value. */
  options: readonly T[];
  /** What was typed. A change forgets the active option. */
  query: string;
  isOpen: boolean;
  /** Whether nothing can be typed, as in a select. The arrows then stop at the ends, and no count is spoken. */
  isSelect?: boolean;
  /** Whether the first option is active until the user moves. */
  activateFirst?: boolean;
  /** The option that is active until the user moves, in place of the first. */
  preferred?: T;
  /** Shown and spoken in place of the count, such as while options load. */
  status?: string;
  onChoose(option: T): void;
}

export type ListboxState<T extends ListOption> = ReturnType<typeof useListbox<T>>;

const PAGE = 10;
// Long enough that the count follows the echo of the typing, and is said once for a word.
const PAUSE_MS = 500;

function describeCount({ __, _n }: Translator, count: number): string {
  if (count === 0) return __('No results', 'quoin');
  // translators: %d is the number of options in a list.
  return sprintf(_n('%d result', '%d results', count, 'quoin'), count);
}

/** The active option of a list whose owner keeps the real focus, the keys that move it, and its spoken count. */
export function useListbox<T extends ListOption>(settings: ListboxSettings<T>) {
  const i18n = useI18n();
  const { query, isOpen, isSelect, activateFirst, preferred, status, onChoose } = settings;
  const id = useId();
  const arrangement = useMemo(() => arrange(settings.options), [settings.options]);
  const { options } = arrangement;

  // With its value, so that it stays on its option when others come and go. With none, the text is chosen over any.
  const [moved, setMoved] = useState<{ query: string; index: number; value?: string }>();
  if (moved && (!isOpen || moved.query !== query)) setMoved(undefined);
  const activeIndex = useMemo(() => {
    if (!isOpen || (moved && moved.value === undefined)) return -1;
    if (moved) {
      const isIt = (option: T | undefined) => option?.value === moved.value && !option?.disabled;
      const index = isIt(options[moved.index]) ? moved.index : options.findIndex(isIt);
      if (index >= 0) return index;
    }
    return preferred ? options.indexOf(preferred) : activateFirst ? findEnabled(options, 0, 1) : -1;
  }, [isOpen, moved, options, preferred, activateFirst]);
  const active = options[activeIndex];
  const activateAt = (index: number) => setMoved({ query, index, value: options[index]?.value });

  // Orca says nothing of an option that takes over from one that typing has removed, though Enter would choose it.
  const last = useRef<{ value?: string; unheard?: string }>({});
  useEffect(() => {
    const { value } = last.current;
    if (value === active?.value) return;
    const isGone = !moved && value !== undefined && !options.some((option) => option.value === value);
    last.current = { value: active?.value, unheard: isGone && mayBeOrca() ? active?.label : undefined };
  });

  const summary = status ?? describeCount(i18n, options.length);
  const isQuiet = isSelect && options.length > 0;
  useEffect(() => {
    if (!isOpen || isQuiet) return;
    const timer = setTimeout(() => {
      speak(last.current.unheard ?? '');
      last.current.unheard = undefined;
      speak(summary);
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [isOpen, isQuiet, summary, query]);

  // From the value: screen readers stay silent if a new option takes the id of the last.
  const idOf = (option: T) => `${id}-${option.value.replace(/\W/g, (sign) => `-${sign.charCodeAt(0)}-`)}`;
  const isExpanded = isOpen && options.length > 0;

  /** Moves by up to `count` enabled options. An arrow goes on from one end to the other. */
  function move(step: 1 | -1, count: number) {
    let index = activeIndex;
    for (let taken = 0; taken < count; taken++) {
      const next = findEnabled(options, index + step, step);
      if (next >= 0) index = next;
    }
    const wraps = count === 1 && index === activeIndex && !isSelect;
    if (wraps && step < 0) index = findEnabled(options, options.length - 1, -1);
    else if (wraps || index < 0) index = findEnabled(options, 0, 1);
    activateAt(index);
  }

  /** Handles the arrows, the page keys and Enter, and says whether the key was one for the list. */
  function handleKey(event: ListKey): boolean {
    const { key } = event;
    if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return false;
    const step = blockStep(key);
    if (step) move(step > 0 ? 1 : -1, 1);
    else if (isExpanded && /^Page(Up|Down)$/.test(key)) move(key === 'PageUp' ? -1 : 1, PAGE);
    else if (key === 'Enter' && active) onChoose(active);
    else return false;
    event.preventDefault();
    return true;
  }

  return {
    id,
    ...arrangement,
    query,
    isOpen,
    active,
    activeIndex,
    /** What to show where the options are missing or out of date. */
    message: status ?? (options.length > 0 ? undefined : summary),
    idOf,
    activateAt,
    activate: (option: T | undefined) =>
      activateAt(option ? options.findIndex(({ value }) => value === option.value) : -1),
    choose: onChoose,
    handleKey,
    /** For the element that has focus. */
    ownerProps: {
      role: 'combobox',
      'aria-autocomplete': isSelect ? undefined : 'list',
      'aria-expanded': isExpanded,
      'aria-controls': isExpanded ? id : undefined,
      'aria-activedescendant': active && idOf(active),
    } as const,
  };
}
