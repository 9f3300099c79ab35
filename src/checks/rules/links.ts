import { setAttribute } from '../../blocks/html/edit-tag.js';
import { escapeText } from '../../blocks/html/escape.js';
import { classesOf, innerHtml, isElement, type HtmlElement, type Splice } from '../../blocks/html/nodes.js';
import { parseHtml } from '../../blocks/html/parse-html.js';
import { selectEvery } from '../../blocks/html/select.js';
import { __ } from '../../i18n/translate.js';
import { attributeOf, isExposed, nameOf, textOf } from '../elements.js';
import { attributeFix, htmlFix } from '../fixes.js';
import { isVague } from '../judgement.js';
import { selectOwn } from '../own-html.js';
import type { CheckedBlock, Fix, Rule } from '../rule.js';
import { isNameless } from './nameless.js';

const controlsIn = (subject: CheckedBlock) =>
  selectOwn(subject, 'a[href], area[href], button, .wp-block-button__link, [role=button], [role=link]');

const isButton = (element: HtmlElement) =>
  element.name === 'button' ||
  element.attribs.role === 'button' ||
  classesOf(element).includes('wp-block-button__link');

const holdsPicture = (element: HtmlElement) => selectEvery(element, 'img, svg, video, i[class]').length > 0;

/** The words of a menu item, which saves no HTML. */
function menuLabel({ block: { name, attributes } }: CheckedBlock): string | undefined {
  const isItem = name === 'core/navigation-link' || name === 'core/navigation-submenu';
  if (!isItem || !attributes.url) return undefined;
  return nameOf(parseHtml(String(attributes.label ?? '')));
}

/** Formatting that goes round the whole text stays. */
function replaceText(element: HtmlElement, text: string): Splice[] {
  const [only, other] = element.children;
  if (only && !other && isElement(only) && only.children.length > 0) return replaceText(only, text);
  return [{ start: element.contentStart, end: element.contentEnd, text: escapeText(text) }];
}

function wordingOffer(asButton: boolean, value: string): Omit<Fix, 'apply'> {
  return {
    label: value ? __('Rewrite text', 'quoin') : __('Add text', 'quoin'),
    field: {
      label: asButton ? __('What does the button do?', 'quoin') : __('Where does the link lead?', 'quoin'),
      value,
    },
  };
}

function wordingFixes(subject: CheckedBlock, element: HtmlElement): Fix[] {
  const isLabelled =
    attributeOf(element, 'aria-label') !== '' || element.name === 'area' || holdsPicture(element);
  return htmlFix(
    subject,
    [element, isLabelled ? 'aria-label' : 'text'],
    wordingOffer(isButton(element), nameOf(element) ?? ''),
    (text) => (isLabelled ? setAttribute(element, 'aria-label', text) : replaceText(element, text)),
  );
}

const menuFixes = (subject: CheckedBlock, label: string) =>
  attributeFix(subject, wordingOffer(false, label), (text) => ({ label: escapeText(text) }));

function removalFixes(subject: CheckedBlock, element: HtmlElement): Fix[] {
  if (subject.block.name === 'core/button')
    return holdsPicture(element) ? [] : [{ label: __('Remove button', 'quoin'), apply: () => [] }];
  if (isButton(element)) return [];
  const { start, end } = element;
  return htmlFix(subject, [element, 'unwrap'], { label: __('Remove link', 'quoin') }, () => [
    { start, end, text: innerHtml(element) },
  ]);
}

export const linkEmpty: Rule = {
  id: 'link-empty',
  wcag: ['2.4.4', '4.1.2'],
  impact: 'serious',
  *checkBlock(subject) {
    const link = {
      title: __('Link has no text', 'quoin'),
      message: __(
        'A screen reader can say only “link”, or spell out its address. Say where it leads.',
        'quoin',
      ),
    };
    if (menuLabel(subject) === '') yield { ...link, fixes: menuFixes(subject, ''), isUnfinished: true };
    for (const element of controlsIn(subject)) {
      if (!isNameless(subject, element)) continue;
      const button = {
        title: __('Button has no text', 'quoin'),
        message: __('Nobody can tell what it does, or ask for it by voice. Give it a few words.', 'quoin'),
      };
      yield {
        ...(isButton(element) ? button : link),
        element,
        fixes: [...wordingFixes(subject, element), ...removalFixes(subject, element)],
        isUnfinished: isButton(element),
      };
    }
  },
};

export const linkVague: Rule = {
  id: 'link-vague',
  wcag: ['2.4.4'],
  impact: 'moderate',
  *checkBlock(subject) {
    const message = __(
      'People often hear links and buttons in a list, away from the text round them. Use words that make sense alone.',
      'quoin',
    );
    const title = __('Link text is vague', 'quoin');
    const label = menuLabel(subject);
    // "More" is a fair name for what opens a submenu.
    if (label && isVague(label) && subject.block.innerBlocks.length === 0)
      yield { title, message, excerpt: label, fixes: menuFixes(subject, label) };
    for (const element of controlsIn(subject)) {
      const name = nameOf(element);
      if (!name || !isVague(name) || !isExposed(element) || attributeOf(element, 'aria-describedby'))
        continue;
      yield {
        element,
        excerpt: textOf(element) || name,
        title: isButton(element) ? __('Button text is vague', 'quoin') : title,
        message,
        fixes: wordingFixes(subject, element),
      };
    }
  },
};
