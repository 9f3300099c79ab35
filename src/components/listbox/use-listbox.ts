'use client';
import { useEffect, useId, useMemo, useState } from 'react';
import { blockStep } from '../../a11y/direction.js';
import { speak } from '../../a11y/speak.js';
import { sprintf } from '../../i18n/sprintf.js';
import type { Translator } from '../../i18n/translate.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { arrange, type ListOption } from './options.js';

/** A DOM or a React keyboard event, so that a rich-text field can own a list as well as an input can. */
type ListKey = Pick<KeyboardEvent, 'key' | 'altKey' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'preventDefault'>;

interface ListboxSettings<T> {
  /** The options that match. */
  options: readonly T[];
  /** What was typed. A change forgets the active option. */
  query: string;
  isOpen: boolean;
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
  const { query, isOpen, activateFirst, preferred, status, onChoose } = settings;
  const id = useId();
  const groups = useMemo(() => arrange(settings.options), [settings.options]);
  const options = useMemo(() => [...groups.values()].flat(), [groups]);
  const enabled = useMemo(() => options.filter((option) => !option.disabled), [options]);

  // A value, so that it stays on its option when others come and go. Null is the text, chosen over any option.
  const [moved, setMoved] = useState<{ query: string; value: string | null }>();
  if (moved && (!isOpen || moved.query !== query)) setMoved(undefined);
  const fallback =
    moved?.value === null ? undefined : (preferred ?? (activateFirst ? enabled[0] : undefined));
  const active = isOpen
    ? ((moved && enabled.find(({ value }) => value === moved.value)) ?? fallback)
    : undefined;
  const activate = (option: T | undefined) => setMoved({ query, value: option?.value ?? null });

  const summary = status ?? describeCount(i18n, options.length);
  useEffect(() => {
    if (!isOpen) return;
    const timer = setTimeout(speak, PAUSE_MS, summary);
    return () => clearTimeout(timer);
  }, [isOpen, summary, query]);

  // From the value: screen readers stay silent if a new option takes the id of the last.
  const idOf = (option: T) => `${id}-${option.value.replace(/\W/g, (sign) => `-${sign.charCodeAt(0)}-`)}`;
  const isExpanded = isOpen && options.length > 0;

  /** Handles the arrows, the page keys and Enter, and says whether the key was one for the list. */
  function handleKey(event: ListKey): boolean {
    const { key } = event;
    if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return false;
    const index = active ? enabled.indexOf(active) : -1;
    const step = blockStep(key);
    if (step) activate(enabled.at(step > 0 ? (index + 1) % enabled.length : Math.max(index, 0) - 1));
    else if (isExpanded && key === 'PageDown') activate(enabled[index + PAGE] ?? enabled.at(-1));
    else if (isExpanded && key === 'PageUp') activate(enabled[Math.max(index - PAGE, 0)]);
    else if (key === 'Enter' && active) onChoose(active);
    else return false;
    event.preventDefault();
    return true;
  }

  return {
    id,
    groups,
    options,
    query,
    isOpen,
    active,
    /** What to show where the options are missing or out of date. */
    message: status ?? (options.length > 0 ? undefined : summary),
    idOf,
    activate,
    choose: onChoose,
    handleKey,
    /** For the element that has focus. */
    ownerProps: {
      role: 'combobox',
      'aria-autocomplete': 'list',
      'aria-expanded': isExpanded,
      'aria-controls': isExpanded ? id : undefined,
      'aria-activedescendant': active && idOf(active),
    } as const,
  };
}
