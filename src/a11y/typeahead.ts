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
 * Makes a function that finds the item whose name starts with the letters typed without a pause.
 * It gives undefined for a key that is no part of a search, and the current item when nothing matches.
 */
export function createTypeahead() {
  let typed = '';
  let typedAt = 0;

  return (event: TypedKey, place: Place): HTMLElement | undefined => {
    if (event.timeStamp - typedAt > PAUSE_MS || /^(Arrow|Home|End|Page)/.test(event.key)) typed = '';
    // Control with Alt is AltGr, which types a character.
    if (event.key.length !== 1 || event.metaKey || event.ctrlKey !== event.altKey) return undefined;
    // Space presses the item, unless it continues a name.
    const isSpace = event.key === ' ';
    if (isSpace && !typed) return undefined;

    const { stops, current } = place;
    const next = typed + foldText(event.key);
    // The same letter again steps through the items that start with it.
    const search = [...next].every((letter) => letter === next[0]) ? next.charAt(0) : next;
    const isMatch = (item: HTMLElement) => nameOf(place, item).startsWith(search);
    const [match] =
      current && search.length > 1 && isMatch(current) ? [current] : stops.walk(current, 1, true, isMatch);
    typed = isSpace && !match ? '' : next;
    typedAt = event.timeStamp;
    return isSpace ? match : (match ?? current);
  };
}
