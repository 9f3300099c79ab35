import type Axe from 'axe-core';
import { withRealZeroDelay } from './real-time.js';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Rules that measure boxes or paint on a canvas. Without layout their answers mean nothing. */
const NEED_LAYOUT = [
  'avoid-inline-spacing',
  'color-contrast',
  'label-content-name-mismatch',
  'link-in-text-block',
  'scrollable-region-focusable',
  'target-size',
];

async function loadAxe(): Promise<typeof Axe> {
  try {
    return (await import('axe-core')).default;
  } catch (cause) {
    throw new Error('expectAccessible could not load axe-core. Run: npm install --save-dev axe-core', {
      cause,
    });
  }
}

const hasLayout = (page: Document) => page.documentElement.getBoundingClientRect().width > 0;

/** axe hit-tests to find a modal dialog. jsdom cannot, which makes most rules throw while a dialog is open. */
function lendHitTesting(page: Document): () => void {
  if (typeof page.elementFromPoint === 'function') return () => {};
  const own = Object.getOwnPropertyDescriptor(page, 'elementsFromPoint');
  Object.defineProperty(page, 'elementsFromPoint', { configurable: true, value: () => [] });
  return () => {
    if (own) Object.defineProperty(page, 'elementsFromPoint', own);
    else Reflect.deleteProperty(page, 'elementsFromPoint');
  };
}

async function run(element: Element, waived: string[]): Promise<Axe.Result[]> {
  const axe = await loadAxe();
  const page = element.ownerDocument;
  const known = axe.getRules(WCAG_22_AA).map(({ ruleId }) => ruleId);
  const unknown = waived.find((id) => !known.includes(id));
  if (unknown !== undefined) {
    throw new Error(`Cannot waive "${unknown}": axe has no WCAG 2.2 A or AA rule of that name.`);
  }
  const skipped = [...waived, ...(hasLayout(page) ? [] : NEED_LAYOUT)].filter((id) => known.includes(id));
  const assertAttached = () => {
    if (element.isConnected) return;
    throw new Error('The element left the document before axe had finished. Is an await missing?');
  };

  assertAttached();
  const takeBack = lendHitTesting(page);
  // axe ends each rule with a timer of 0 ms, which a fake clock would hold for ever.
  const { violations, incomplete } = await withRealZeroDelay(() =>
    axe.run(element, {
      runOnly: WCAG_22_AA,
      rules: Object.fromEntries(skipped.map((id) => [id, { enabled: false }])),
      resultTypes: ['violations'],
      // Both only wait: for a copy of axe inside each frame, and for media that no failing rule reads.
      iframes: false,
      preload: false,
    }),
  ).finally(takeBack);
  assertAttached();

  // axe files a rule that threw under "needs review", where it would look like a pass.
  const crashed = incomplete.find(({ error }) => error);
  if (crashed) throw new Error(`axe could not run its rule "${crashed.id}": ${crashed.error?.message}`);
  return violations;
}

let queue: Promise<unknown> = Promise.resolve();

/** What breaks axe's WCAG 2.2 A and AA rules. Calls take turns, since axe refuses to run twice at once. */
export function runAxe(element: Element, waived: string[] = []): Promise<Axe.Result[]> {
  const result = queue.then(() => run(element, waived));
  queue = result.catch(() => {});
  return result;
}
