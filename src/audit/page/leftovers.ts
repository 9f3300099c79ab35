// What one page or story can leave for the next.

/** Whether the origin holds anything that outlasts a page, or a service worker. */
export async function hasStored(): Promise<boolean> {
  try {
    // A page that is not secure has neither of the last two.
    const lists = await Promise.all([
      indexedDB.databases(),
      navigator.serviceWorker?.getRegistrations(),
      window.caches?.keys(),
    ]);
    return [localStorage, sessionStorage, ...lists].some((list) => list?.length);
  } catch {
    return true;
  }
}

/** Storybook's own classes, and the style that its accessibility addon sets. */
const STORYBOOKS = /\bsb-\S+|filter: none;/g;

const attributesOf = (element: Element | null) =>
  [...(element?.attributes ?? [])]
    .map(({ name, value }) => [name, value.replace(STORYBOOKS, '').trim()])
    .filter(([, value]) => value)
    .sort()
    .join();

// Storybook adds this one of its own late.
const isForHighlights = ({ ownerNode }: StyleSheet) =>
  ownerNode?.textContent?.includes('#storybook-highlights');

/** What mocks replace, what themes and routers set, and the style sheets. */
const readPage = () => ({
  globals: [
    ...[fetch, XMLHttpRequest, XMLHttpRequest.prototype.send, WebSocket, Date, setTimeout, matchMedia],
    ...[document.documentElement, document.body].map(attributesOf),
    location.pathname + location.hash,
  ],
  sheets: [...document.styleSheets].filter((sheet) => !isForHighlights(sheet)),
});

type PageState = ReturnType<typeof readPage>;

const hasOtherGlobals = (one: PageState, other: PageState) =>
  one.globals.some((value, index) => value !== other.globals[index]);

let bare: PageState | undefined;
let atStart: PageState | undefined;
let addedSheets: CSSStyleSheet[] = [];

/** Call it before Storybook imports a story's file. */
export function noteBarePage(): void {
  bare ??= readPage();
}

/** Whether importing stories has changed the page, as a style sheet does, which stays when the story goes. */
export const hasFileEffects = (): boolean =>
  !bare || !atStart || atStart.sheets.length !== bare.sheets.length || hasOtherGlobals(atStart, bare);

export function noteStoryEnd(): void {
  addedSheets = readPage().sheets.filter((sheet) => !atStart?.sheets.includes(sheet));
}

/** Call it as a story starts, when the last has been taken down. Says whether that one left the page changed. */
export function noteStoryStart(): boolean {
  const before = atStart;
  const now = (atStart = readPage());
  return (
    Boolean(before && hasOtherGlobals(before, now)) || addedSheets.some((sheet) => now.sheets.includes(sheet))
  );
}
