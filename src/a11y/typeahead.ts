import type { Place } from './stop-list.js';

const PAUSE_MS = 700;

type TypedKey = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'altKey' | 'metaKey' | 'timeStamp'>;

/** Lower case with no accents, so that "e" finds "École". */
export function foldText(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Each name is read from the page once, and again only if it changes. */
function nameOf({ stops: { names } }: Place, item: HTMLElement): string {
  const name = names.get(item) ?? foldText(item.getAttribute('aria-label') ?? item.textContent).trimStart();
  names.set(item, name);
  return name;
}

/**
 * Makes a function that gathers the letters typed without a pause, and gives what `find` makes of them. One letter is to
 * be looked for after the current item, and more from it on. It gives undefined for a key that is no part of a search.
 */
export function createLetterSearch() {
  let typed = '';
  let typedAt = 0;

  return <T>(event: TypedKey, find: (search: string) => T | undefined): { match?: T } | undefined => {
    if (event.timeStamp - typedAt > PAUSE_MS || /^(Arrow|Home|End|Page)/.test(event.key)) typed = '';
    // Control with Alt is AltGr, which types a character.
    if (event.key.length !== 1 || event.metaKey || event.ctrlKey !== event.altKey) return undefined;
    // Space presses the item, unless it continues a name.
    const isSpace = event.key === ' ';
    if (isSpace && !typed) return undefined;

    const next = typed + foldText(event.key);
    // The same letter again steps through the items that start with it.
    const search = [...next].every((letter) => letter === next[0]) ? next.charAt(0) : next;
    const match = find(search);
    const isMissed = isSpace && match === undefined;
    typed = isMissed ? '' : next;
    typedAt = event.timeStamp;
    return isMissed ? undefined : { match };
  };
}

/**
 * Makes a function that finds the item whose name starts with the letters typed without a pause.
 * It gives undefined for a key that is no part of a search, and the current item when nothing matches.
 */
export function createTypeahead() {
  const searchLetters = createLetterSearch();
  return (event: TypedKey, place: Place): HTMLElement | undefined => {
    const { stops, current } = place;
    const found = searchLetters(event, (search) => {
      const isMatch = (item: HTMLElement) => nameOf(place, item).startsWith(search);
      const [match] =
        current && search.length > 1 && isMatch(current) ? [current] : stops.walk(current, 1, true, isMatch);
      return match;
    });
    return found && (found.match ?? current);
  };
}
