import { headingLevel, skipsLevel } from '../../../checks/judgement.js';
import { isListed, plainWords } from '../../../checks/word-list.js';
import { closest, related } from '../dom.js';
import {
  attributeOf,
  collapse,
  fontSizeOf,
  HEADING,
  isBold,
  isProse,
  quoted,
  spokenName,
  type Passage,
  type Reading,
} from './reading.js';
import type { Problems } from './rules.js';

function* checkHeadings({ all }: Reading): Problems {
  // A dialog and a frame each have an outline of their own. Its first heading may have any level, as a story's may.
  const levels = new Map<Element | undefined, number>();
  for (const element of all(HEADING)) {
    if (!spokenName(element)) {
      // What it holds has a rule of its own, or may be filled in yet.
      const isCertain =
        element.childElementCount === 0 &&
        !element.shadowRoot &&
        !closest(element, '[aria-busy=true], [aria-live], [role=status], [role=alert]');
      if (
        !element.isContentEditable &&
        !element.querySelector('img:not([alt]), a[href], button, input, textarea, [contenteditable]')
      )
        yield {
          rule: 'heading-empty',
          element,
          problem: 'A screen reader announces this heading, and then nothing.',
          isCertain,
        };
      continue;
    }
    const outline = closest(element, 'dialog, [role=dialog], [role=alertdialog], body');
    const [level, previous = Infinity] = [
      headingLevel(element.localName, element.ariaLevel),
      levels.get(outline),
    ];
    levels.set(outline, level);
    if (skipsLevel(level, previous))
      yield {
        rule: 'heading-skipped',
        element,
        problem: `It is level ${level}, after one of level ${previous}.`,
      };
  }
}

/** Where bold text has a meaning of its own already. */
const HAS_MEANING = `${HEADING}, hgroup, a[href], button, label, legend, summary, caption, figcaption, blockquote, dl, li, td, th, nav, [role]:not([role=main], [role=region], [role=dialog], [role=tabpanel], [role=article], [role=document])`;

function posesAsHeading({ element, runs, text }: Passage, next: Passage): boolean {
  if (text.length > 80 || !/^\P{L}{0,4}\p{L}{2}[^\n]*(?<![.,;:!。])$/u.test(text)) return false;
  const body = next.runs.at(-1)?.element;
  if (!body || next.text.length < Math.max(40, text.length) || isBold(body)) return false;
  const size = fontSizeOf(body);
  const standsOut = (run: Element) => (isBold(run) ? fontSizeOf(run) >= size : fontSizeOf(run) >= size * 1.4);
  return (
    runs.every((run) => standsOut(run.element) && !closest(run.element, HAS_MEANING)) &&
    !element.contains(next.element) &&
    !closest(next.element, HEADING) &&
    isProse(element) &&
    isBelow(next.element, element)
  );
}

function* checkFakeHeadings({ all, passages }: Reading): Problems {
  const labels = new Set(all('[aria-labelledby]').flatMap((one) => related(one, 'aria-labelledby')));
  for (const [index, passage] of passages.entries()) {
    const { element, text } = passage;
    const next = passages[index + 1];
    if (next && !labels.has(element) && posesAsHeading(passage, next))
      yield {
        rule: 'heading-fake',
        element,
        problem: `${quoted(text)} looks like a heading, and is not one.`,
      };
  }
}

const MARKER = /^(?:[•●◦▪‣■]|[*·–-](?= )|(\d{1,2})[.)](?= ))(?= ?[\p{L}\p{N}])/u;
const FEWEST_ITEMS = 3;
/** Where a sign before each line has a use of its own, as the star of a required field has. */
const HAS_STRUCTURE = `${HEADING}, dl, li, td, th, label, button, a[href], summary, [role]:not([role=main], [role=dialog])`;

const isBelow = (element: Element, other: Element) =>
  element.getBoundingClientRect().top >= other.getBoundingClientRect().bottom - 1;

function* checkFakeLists({ passages }: Reading): Problems {
  let list: { first: HTMLElement; last: HTMLElement; next: string; length: number } | undefined;
  for (const { element, text, runs } of passages) {
    for (const line of text.split('\n').map(collapse).filter(Boolean)) {
      const [marker, number] = MARKER.exec(line) ?? [];
      if (!marker) {
        list = undefined;
        continue;
      }
      // Side by side, bullets only separate.
      const follows = (last: Element) =>
        last === element || (last === element.previousElementSibling && isBelow(element, last));
      if (list?.next !== marker || !follows(list.last))
        list = { first: element, last: element, next: '', length: 0 };
      list.last = element;
      list.next = number ? marker.replace(number, String(Number(number) + 1)) : marker;
      if (++list.length !== FEWEST_ITEMS || element.querySelector('input, select, textarea')) continue;
      if (
        !runs.every((run) => isProse(run.element)) ||
        runs.every((run) => closest(run.element, HAS_STRUCTURE))
      )
        continue;
      // Dashes may be dialogue, numbers the clauses of a contract, and stars footnotes, which are sentences.
      const isBullet =
        /[•●◦▪‣■]/.test(marker) || (marker === '*' && !/[.!?]$/.test(line) && line.length < 40);
      yield {
        rule: 'list-fake',
        element: list.first,
        problem: `Lines that start with ${quoted(number ? '1, 2, 3' : marker)} look like a list, and are not one.`,
        // A bullet that is styled apart may be a chart's key or a status light.
        isCertain: isBullet && runs[0]?.text.trim() !== marker,
      };
    }
  }
}

const TEMPLATE_TITLES =
  'insert title here, enter the title of your html document here, your title here, title goes here, untitled page, no title, react app, create next app, vite app, vite react, vite react ts, vite vue, vite vue ts, webpack app, iframe';
const DOUBTFUL_TITLES =
  'untitled, untitled document, document, title, page title, page, new page, index, frame, content, embed, blank, null, undefined';

function* checkTitle(element: Element, title: string, headings: Set<string>): Problems {
  if (headings.has(plainWords(title))) return;
  const isCertain = isListed(title, TEMPLATE_TITLES);
  if (
    isCertain ||
    isListed(title.replace(/\d+$/, ''), DOUBTFUL_TITLES) ||
    /^\S+\.(html?|php|aspx?)$/i.test(title)
  )
    yield {
      rule: 'title-filler',
      element,
      problem: `Its title, ${quoted(title)}, would fit any page.`,
      isCertain,
    };
}

/** Headings, lists and titles. axe finds a list that is marked up wrongly, and a title that is missing. */
export function* checkStructure(reading: Reading): Problems {
  yield* checkHeadings(reading);
  yield* checkFakeHeadings(reading);
  yield* checkFakeLists(reading);
  const headings = new Set(reading.all(HEADING).map(({ textContent }) => plainWords(textContent)));
  if (reading.isPage) yield* checkTitle(document.documentElement, document.title, headings);
  for (const frame of reading.all('iframe[title]:not([aria-label], [aria-labelledby], [tabindex="-1"])'))
    yield* checkTitle(frame, attributeOf(frame, 'title'), headings);
}
