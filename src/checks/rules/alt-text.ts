import { setAttribute } from '../../blocks/html/edit-tag.js';
import { classesOf, type HtmlElement } from '../../blocks/html/nodes.js';
import { __ } from '../../i18n/translate.js';
import { attributeOf, closest, isExposed, isPresentational, nameOf } from '../elements.js';
import { attributeFix, htmlFix } from '../fixes.js';
import { isFileName, isFiller } from '../judgement.js';
import { selectOwn } from '../own-html.js';
import type { CheckedBlock, Fix, Rule } from '../rule.js';

const isBackground = (element: HtmlElement) =>
  classesOf(element).includes('wp-block-cover__image-background');

const takesAlt = ({ name }: HtmlElement) => name === 'img' || name === 'input';

const altOf = (element: HtmlElement) => attributeOf(element, 'aria-label') || attributeOf(element, 'alt');

const controlRound = (element: HtmlElement) =>
  closest(
    element,
    ({ name, attribs }) => name === 'button' || name === 'input' || (name === 'a' && 'href' in attribs),
  );

/** The block's own picture, as against one in its caption. */
const isOwn = ({ block }: CheckedBlock, element: HtmlElement) =>
  isBackground(element) ||
  (block.name === 'core/image' && !closest(element, ({ name }) => name === 'figcaption'));

const isMarkedDecorative = ({ attributes }: CheckedBlock['block'], element: HtmlElement) =>
  attributes.isDecorative === true && !closest(element, ({ name }) => name === 'figcaption');

/** The pictures that have something to say. */
const picturesIn = (subject: CheckedBlock) =>
  selectOwn(subject, 'img, input[type=image], [role=img]').filter(
    (element) =>
      (element.name !== 'img' || element.attribs.src || element.attribs.srcset) &&
      isExposed(element) &&
      !isPresentational(element) &&
      !isMarkedDecorative(subject.block, element),
  );

/** Whether `alt-missing` speaks of it. The link or heading that it leaves nameless then needs no finding of its own. */
export function lacksAlt({ block }: CheckedBlock, element: HtmlElement): boolean {
  if (isBackground(element) || isMarkedDecorative(block, element)) return false;
  if (altOf(element) || attributeOf(element, 'aria-labelledby')) return false;
  // What an element with the role holds is not read out, but for a drawing's title.
  if (!takesAlt(element))
    return (
      !attributeOf(element, 'title') &&
      !element.children.some((child) => 'name' in child && child.name === 'title')
    );
  if (!('alt' in element.attribs)) return true;
  const control = controlRound(element);
  if (control) return nameOf(control) === '';
  // Editors write an empty alt by themselves. Only in custom HTML has someone chosen to.
  return block.name !== 'core/html';
}

function fixesFor(subject: CheckedBlock, element: HtmlElement): Fix[] {
  const hasAlt = altOf(element) !== '';
  const describe = {
    label: hasAlt ? __('Rewrite alt text', 'quoin') : __('Add alt text', 'quoin'),
    field: { label: __('What does the image show?', 'quoin') },
  };
  const dismiss = { label: __('Mark as decorative', 'quoin') };
  const canBeDecorative = !controlRound(element) || isBackground(element);
  if (isOwn(subject, element)) {
    const decorative = isBackground(element) ? { alt: '' } : { alt: '', isDecorative: true };
    return [
      ...attributeFix(subject, describe, (alt) => ({ alt })),
      ...(canBeDecorative ? attributeFix(subject, dismiss, () => decorative) : []),
    ];
  }
  const name = attributeOf(element, 'aria-label') || !takesAlt(element) ? 'aria-label' : 'alt';
  const hide = () => [...setAttribute(element, 'alt', ''), ...setAttribute(element, 'role', 'none')];
  return [
    ...htmlFix(subject, [element, name], describe, (alt) => setAttribute(element, name, alt)),
    ...(canBeDecorative && name === 'alt' && !isMedia(element)
      ? htmlFix(subject, [element, 'hide'], dismiss, hide)
      : []),
  ];
}

/** Media & Text keeps its picture's alt, but has nowhere to keep a role. */
function isMedia(element: HtmlElement): boolean {
  return Boolean(closest(element, (outer) => classesOf(outer).includes('wp-block-media-text__media')));
}

const hasFileName = (element: HtmlElement) => isFileName(altOf(element), attributeOf(element, 'src'));

export const altMissing: Rule = {
  id: 'alt-missing',
  wcag: ['1.1.1'],
  impact: 'critical',
  checkBlock: (subject) =>
    picturesIn(subject)
      .filter((element) => lacksAlt(subject, element))
      .map((element) => ({
        element,
        title: __('Image has no alt text', 'quoin'),
        message: controlRound(element)
          ? __(
              'It is all that its link holds, so a screen reader has nothing to call the link. Say where it leads.',
              'quoin',
            )
          : __(
              'People who cannot see it will miss what it shows. Describe it, unless it is only decoration.',
              'quoin',
            ),
        fixes: fixesFor(subject, element),
      })),
};

export const altFileName: Rule = {
  id: 'alt-file-name',
  wcag: ['1.1.1'],
  impact: 'serious',
  checkBlock: (subject) =>
    picturesIn(subject)
      .filter(hasFileName)
      .map((element) => ({
        element,
        excerpt: altOf(element),
        title: __('Alt text is a file name', 'quoin'),
        message: __('A screen reader reads it out in place of the image. Say what the image shows.', 'quoin'),
        fixes: fixesFor(subject, element),
      })),
};

export const altFiller: Rule = {
  id: 'alt-filler',
  wcag: ['1.1.1'],
  impact: 'serious',
  checkBlock: (subject) =>
    picturesIn(subject)
      .filter((element) => isFiller(altOf(element)) && !hasFileName(element))
      .map((element) => ({
        element,
        excerpt: altOf(element),
        title: __('Alt text says nothing', 'quoin'),
        message: __('It would fit any image. Say what this one shows, as you would over the phone.', 'quoin'),
        fixes: fixesFor(subject, element),
      })),
};
