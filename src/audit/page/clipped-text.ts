// Text that fits as it is, and is cut off for a reader who spaces it out or makes it larger.
import { marksItsCut, measureText, type Cut, type Measure } from './cut-text.js';
import { allRoots, closest, lineage, queryAll, styleOf } from './dom.js';
import { ask } from './driver.js';
import { finishAnimations, isUnseen } from './focus-place.js';
import { handles } from './listeners.js';
import { AT_REST } from './route.js';
import { pause, type Session } from './session.js';
import { readStyleRules, select } from './style-rules.js';

const SPACING = `* { line-height: 1.5 !important; letter-spacing: 0.12em !important; word-spacing: 0.16em !important }
  p { margin-block-end: 2em !important }`;

/** A window of 1280 by 1024 at 200%. */
const ZOOMED = { width: 640, height: 512 };

/** How long a script gets to make room, once text is found cut. */
const ADAPTING_MS = 300;

const MOST_BOXES = 50;

const holderOf = ({ assignedSlot, parentElement, parentNode }: Text) =>
  (assignedSlot ?? parentElement ?? (parentNode as ShadowRoot).host) as HTMLElement;

/** Whether the box is one that a script scrolls, or sizes to its content. */
function isScripted(clipper: HTMLElement): boolean {
  const { height, maxHeight } = clipper.style;
  return (
    handles(clipper, ['Wheel', 'Scroll', 'TouchStart', 'TouchMove']) ||
    Boolean(closest(clipper, '[aria-roledescription], [role=marquee], [role=application]')) ||
    (Boolean(height || maxHeight) && /height/.test(styleOf(clipper).transitionProperty))
  );
}

/** Whether it has been moved out of the box whole, as a drawer or a slide is, or the box has been folded away. */
function isPutAside({ text, clipper, axis }: Cut): boolean {
  const around = lineage(holderOf(text));
  const isMoved = (node: Element) => {
    const { position, transform, translate } = styleOf(node);
    return position === 'absolute' || transform !== 'none' || translate !== 'none';
  };
  const range = text.ownerDocument.createRange();
  range.selectNode(text);
  const [own, box] = [range.getBoundingClientRect(), clipper.getBoundingClientRect()];
  const isOut =
    own.left >= box.right || own.right <= box.left || own.top >= box.bottom || own.bottom <= box.top;
  return (
    isUnseen(clipper) || (isOut && (axis === 'x' || around.slice(0, around.indexOf(clipper)).some(isMoved)))
  );
}

/** Whether the whole of a shortened text is in a title, or behind the link or control that it is part of. */
function isGivenInFull(text: Text, clipper: HTMLElement): boolean {
  const leadsOn =
    'a[href], button, summary, label, [title], [aria-describedby], [tabindex], [role=option], [role=row]';
  return Boolean(closest(holderOf(text), leadsOn)) || mayHaveMore(clipper, 'a[href], button');
}

/** Whether something beside the box may be a "Show more", or a carousel's arrow. */
function mayHaveMore(clipper: HTMLElement, control = 'button, [role=button]'): boolean {
  const parent = clipper.parentElement;
  const outside = parent && !parent.matches('body, main') ? queryAll(parent, control) : [];
  return outside.some((one) => !clipper.contains(one));
}

/** The first new cut in each box. A box that cut text before does so by design. */
function findNewCuts(before: Measure): Cut[] {
  const known = { x: new Set<Element>(), y: new Set<Element>() };
  for (const { clipper, axis } of before.cuts) known[axis].add(clipper);
  const hidden = new Set(before.cuts.map(({ text }) => text));
  const cuts = new Map<Element, Cut>();
  for (const cut of measureText().cuts) {
    if (cuts.size === MOST_BOXES) break;
    const { text, clipper, axis, isMarked } = cut;
    if (cuts.has(clipper) || known[axis].has(clipper) || hidden.has(text) || !before.texts.has(text))
      continue;
    if (isScripted(clipper) || (isMarked && isGivenInFull(text, clipper))) known[axis].add(clipper);
    else if (!isPutAside(cut)) cuts.set(clipper, cut);
  }
  return [...cuts.values()];
}

/** The cuts that a change brings, and that the page's scripts do not mend. `change` gives a way to undo it. */
async function cutsFrom(
  before: Measure,
  change: () => Promise<() => unknown> | (() => unknown),
  counts: (cut: Cut) => boolean,
): Promise<Cut[]> {
  const undo = await change();
  try {
    if (!findNewCuts(before).some(counts)) return [];
    await pause(ADAPTING_MS);
    return findNewCuts(before).filter(counts);
  } finally {
    await undo();
    finishAnimations(document.documentElement);
  }
}

function spaceOut() {
  const added = allRoots().map((root) => {
    const sheet = new ((root.ownerDocument ?? root).defaultView ?? window).CSSStyleSheet();
    sheet.replaceSync(SPACING);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    return { root, sheet };
  });
  return () => {
    for (const { root, sheet } of added)
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((one) => one !== sheet);
  };
}

/** Doubles the text and leaves pixels alone, as "zoom text only" does. Animations change no attribute of the page's. */
function enlarge({ boxed }: Measure) {
  const roots = allRoots().flatMap((root) => (root as Document).documentElement ?? []);
  const holders = [...boxed].flatMap(([text, { x, y }]) => [holderOf(text), x ?? [], y ?? []].flat());
  const doubled = (size: string) => size.replace(/[\d.]+/, (number) => String(2 * Number(number)));
  const sizes = [...new Set([...roots, ...holders])].map((element) => {
    const { fontSize, lineHeight } = styleOf(element);
    const size = {
      fontSize: doubled(fontSize),
      ...(!roots.includes(element) && { lineHeight: doubled(lineHeight) }),
    };
    return { element, size };
  });
  const animations = sizes.map(({ element, size }) => element.animate([size, size], { fill: 'both' }));
  return () => animations.forEach((animation) => animation.cancel());
}

async function zoom() {
  const size = { width: innerWidth, height: innerHeight };
  await ask({ resize: { width: ZOOMED.width, height: Math.min(size.height, ZOOMED.height) } });
  return () => ask({ resize: size });
}

const quote = ({ text }: Cut) => `"${text.data.replace(/\s+/g, ' ').trim().slice(0, 40)}"`;

export async function checkTextSpacing(session: Session): Promise<void> {
  const before = measureText();
  const hidden = new Set(before.cuts.map(({ text }) => text));
  if ([...before.boxed.keys()].every((text) => hidden.has(text))) return;
  for (const cut of await cutsFrom(before, spaceOut, () => true))
    session[cut.isMarked || mayHaveMore(cut.clipper) ? 'review' : 'report'](
      'text-spacing-clipped',
      cut.clipper,
      `With WCAG's text spacing, it ${cut.isMarked ? 'shortens' : 'cuts off'} ${quote(cut)}.`,
      AT_REST,
    );
}

/** Whether a rule for another size of window would make something on the page hide its overflow. */
const mayClipWhenNarrow = () =>
  readStyleRules().rules.some(
    ({ root, selector, style, isInMediaQuery }) =>
      isInMediaQuery &&
      /hidden|clip/.test(style.overflowX + style.overflowY) &&
      select(root, selector).length > 0,
  );

/** In a small window a sidebar may fold to a rail of icons. */
const isRail = ({ clipper, axis }: Cut) => axis === 'x' && clipper.clientWidth < 100;

/** A page may be drawn afresh for a smaller window, so this comes after the keys. */
export async function checkTextSize(session: Session): Promise<void> {
  const before = measureText();
  const hidden = new Set(before.cuts.map(({ text }) => text));
  const mayClip = [...before.boxed].some(
    ([text, { x, y }]) =>
      !hidden.has(text) && ![x && marksItsCut(x, 'x'), y && marksItsCut(y, 'y')].includes(true),
  );
  const counts = ({ clipper, isMarked }: Cut) =>
    !isMarked && !session.hasReported(clipper, 'text-spacing-clipped', 'text-zoom-clipped');
  const enlarged = mayClip ? await cutsFrom(before, () => enlarge(before), counts) : [];
  if (innerWidth > ZOOMED.width && (mayClip || mayClipWhenNarrow()))
    for (const cut of await cutsFrom(before, zoom, (one) => counts(one) && !isRail(one)))
      session[mayHaveMore(cut.clipper) ? 'review' : 'report'](
        'text-zoom-clipped',
        cut.clipper,
        `At 200% zoom, it cuts off ${quote(cut)}.`,
        AT_REST,
      );
  // WCAG is met if zoom works, so this alone is no failure.
  for (const cut of enlarged.filter(counts))
    session.review('text-zoom-clipped', cut.clipper, 'With text alone at 200%, it cuts some off.', AT_REST);
}
