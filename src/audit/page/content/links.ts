import { isVague } from '../../../checks/judgement.js';
import { plainWords } from '../../../checks/word-list.js';
import { closest, styleOf } from '../dom.js';
import {
  attributeOf,
  generatedText,
  groupBy,
  LINK,
  quoted,
  spokenName,
  type Passage,
  type Reading,
} from './reading.js';
import type { Problems } from './rules.js';
import { wordsFor } from './words.js';

const addressOf = (link: Element) => attributeOf(link, 'href') && (link as HTMLAnchorElement).href;

function* checkWording(element: HTMLElement, name: string): Problems {
  if (!name || element.matches('[aria-describedby], [aria-description]')) return;
  if (attributeOf(element, 'title').length > name.length) return;
  // A sign such as ¶ beside a heading is a convention.
  const isPunctuation = /^[.,;:!?_-]+$/.test(name) && !attributeOf(element, 'href').startsWith('#');
  if (isPunctuation || isVague(name, wordsFor(element).vague))
    yield {
      rule: 'link-vague',
      element,
      problem: `Its name, ${quoted(name)}, says nothing in a list of links and buttons.`,
      // Other signs may be read as a minus, a help or an ellipsis.
      isCertain: isPunctuation && /^[.,;]$/.test(name),
    };
}

const DOWNLOAD = /^[^?#]*\.(pdf|docx?|xlsx?|pptx?|od[tsp]|epub|zip)(?:[?#]|$)/i;

function* checkFileType(element: HTMLElement, around: string): Problems {
  const type = DOWNLOAD.exec(attributeOf(element, 'href'))?.[1]?.toUpperCase();
  if (!type || element.matches('[download], [aria-describedby], [title]')) return;
  if (!new RegExp(`${type}|download|word|excel|powerpoint|\\d ?[km]b`, 'i').test(around))
    yield { rule: 'link-file', element, problem: `It opens a ${type} file without saying so.` };
}

const MARKS = ['color', 'fontWeight', 'fontStyle', 'fontFamily', 'fontSize', 'textDecorationLine'] as const;

function looksLike(element: Element, text: Element): boolean {
  const [own, other] = [styleOf(element), styleOf(text)];
  return (
    MARKS.every((mark) => own[mark] === other[mark]) &&
    [own.backgroundImage, own.boxShadow, own.borderBottomStyle, own.outlineStyle].every(
      (one) => one === 'none',
    ) &&
    own.backgroundColor === 'rgba(0, 0, 0, 0)' &&
    styleOf(element, '::after').content === 'none' &&
    !generatedText(element, '::before')
  );
}

/** The links in one sentence or paragraph, whose context is therefore the same. */
function* checkPassage({ runs }: Passage, links: HTMLElement[], names: Map<Element, string>): Problems {
  const prose = runs.find(({ element, text }) => /\p{L}{2,} \p{L}{2}/u.test(text) && !closest(element, LINK));
  const addresses = new Map<string, string>();
  for (const element of links) {
    const [name = '', address] = [names.get(element), addressOf(element)];
    if (!plainWords(name) || !address) continue;
    const other = addresses.get(name) ?? address;
    addresses.set(name, address);
    // Links back to a footnote's several mentions share a name.
    if (other !== address && !attributeOf(element, 'href').startsWith('#'))
      yield {
        rule: 'link-same-text',
        element,
        problem: `Another link beside it is also called ${quoted(name)}, and leads elsewhere.`,
      };
    // axe finds a link that differs in colour alone, and passes one that does not differ at all.
    const parts = [element, ...element.querySelectorAll('*')];
    if (prose && !element.querySelector('img, svg') && parts.every((part) => looksLike(part, prose.element)))
      yield { rule: 'link-unmarked', element, problem: 'It looks just like the text round it.' };
  }
}

/** What links say, where they lead and how they look. axe finds those with no name. */
export function* checkLinks({ all, passageOf }: Reading): Problems {
  const links = all(LINK);
  const names = new Map<Element, string>(links.map((link) => [link, spokenName(link)]));
  for (const link of links) {
    const name = names.get(link) ?? '';
    yield* checkWording(link, name);
    if (name) yield* checkFileType(link, `${name} ${link.nextSibling?.textContent ?? ''}`);
  }
  // "More" is a fair name for what opens a menu, and "Link" for a tool.
  for (const button of all(
    ':is(button:not([role]), [role=button], input[type=image]):not([aria-haspopup], [aria-expanded], [aria-pressed])',
  ))
    if (!closest(button, '[role=toolbar]')) yield* checkWording(button, spokenName(button));

  for (const [passage, inside] of groupBy(links, (link) => passageOf.get(link)))
    if (passage) yield* checkPassage(passage, inside, names);
  for (const [index, element] of links.entries()) {
    const [before, name] = [links[index - 1], names.get(element)];
    if (!before || !name || name !== names.get(before) || addressOf(element) !== addressOf(before)) continue;
    const isPictured = [before, element].some((link) => link.querySelector('img'));
    if (isPictured && element.tabIndex >= 0 && before.tabIndex >= 0)
      yield { rule: 'link-repeated', element, problem: 'The link before it has the same name and address.' };
  }
}
