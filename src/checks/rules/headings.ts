import { rename } from '../../blocks/html/edit-tag.js';
import type { HtmlElement } from '../../blocks/html/nodes.js';
import { sprintf } from '../../i18n/sprintf.js';
import { __ } from '../../i18n/translate.js';
import { isExposed, isOutermost, isPresentational, nameOf } from '../elements.js';
import { attributeFix, hasAttribute, htmlFix } from '../fixes.js';
import { headingLevel, skipsLevel } from '../judgement.js';
import { selectOwn } from '../own-html.js';
import { remembered } from '../remembered.js';
import type { CheckedBlock, Fix, Rule } from '../rule.js';
import { isFilledBySite } from './elsewhere.js';
import { isNameless } from './nameless.js';

/** Blocks whose heading the server writes, and the level that it has unless they say otherwise. */
const SERVER_LEVELS = new Map([
  ['core/site-title', 1],
  ['core/query-title', 1],
  ['core/post-title', 2],
  ['core/comments-title', 2],
]);

const headingsIn = (subject: CheckedBlock) =>
  selectOwn(subject, 'h1, h2, h3, h4, h5, h6, [role=heading]').filter((one) => !isPresentational(one));

const namedHeadingsIn = /* @__PURE__ */ remembered((subject) =>
  headingsIn(subject).filter((element) => isExposed(element) && nameOf(element) !== ''),
);

function levelFixes(subject: CheckedBlock, element: HtmlElement, level: number): Fix[] {
  // translators: %d is a heading level, from 2 to 5.
  const offer = { label: sprintf(__('Change to level %d', 'quoin'), level) };
  if ('aria-level' in element.attribs || 'role' in element.attribs) return [];
  return isOutermost(element) && hasAttribute(subject, 'level')
    ? attributeFix(subject, offer, () => ({ level }))
    : htmlFix(subject, [element, 'level'], offer, () => rename(element, `h${level}`));
}

export const headingSkipped: Rule = {
  id: 'heading-skipped',
  wcag: ['1.3.1'],
  impact: 'moderate',
  *checkPost(subjects) {
    // The post's title is the page's first heading.
    let previous = 1;
    for (const subject of subjects) {
      const { name, attributes } = subject.block;
      if (SERVER_LEVELS.has(name)) previous = Number(attributes.level ?? SERVER_LEVELS.get(name)) || previous;
      // What is not seen may have headings of any level.
      if (isFilledBySite(subject.block) || (name === 'core/block' && subject.isUnread)) previous = Infinity;
      for (const element of namedHeadingsIn(subject)) {
        const level = headingLevel(element.name, element.attribs['aria-level']);
        const [skips, expected] = [skipsLevel(level, previous), previous + 1];
        previous = level;
        if (!skips) continue;
        // translators: %1$d and %2$d are heading levels, from 1 to 6.
        const message = __(
          'It is level %1$d, with no level %2$d above it. People who move by headings will think that they have missed a section.',
          'quoin',
        );
        yield {
          subject,
          element,
          title: __('Heading skips a level', 'quoin'),
          message: sprintf(message, level, expected),
          fixes: levelFixes(subject, element, expected),
        };
      }
    }
  },
};

export const headingEmpty: Rule = {
  id: 'heading-empty',
  wcag: ['2.4.6'],
  impact: 'moderate',
  checkBlock: (subject) =>
    headingsIn(subject)
      .filter((element) => isNameless(subject, element))
      .map((element) => {
        const offer = { label: __('Remove heading', 'quoin') };
        const { start, end, children } = element;
        const holdsMore = children.some((child) => 'name' in child && child.name !== 'br');
        const removal =
          subject.block.name === 'core/heading'
            ? [{ ...offer, apply: () => [] }]
            : htmlFix(subject, [element, 'remove'], offer, () => [{ start, end, text: '' }]);
        return {
          element,
          title: __('Heading is empty', 'quoin'),
          message: __(
            'A screen reader announces a heading, and then nothing. Write it or remove it.',
            'quoin',
          ),
          fixes: holdsMore ? [] : removal,
          isUnfinished: true,
        };
      }),
};
