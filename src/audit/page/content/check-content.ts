import type { PassResult } from '../../finding.js';
import { isNew, runAxe } from '../axe.js';
import { selectorOf } from '../describe.js';
import type { Scope } from '../dom.js';
import { isExcluded } from '../scopes.js';
import { checkForms } from './forms.js';
import { checkLanguage } from './language.js';
import { checkLinks } from './links.js';
import { checkMedia } from './media.js';
import { groupBy, read } from './reading.js';
import { contentRules } from './rules.js';
import { checkStructure } from './structure.js';
import { checkTables } from './tables.js';
import { checkTypography } from './typography.js';

const checks = [
  checkMedia,
  checkLinks,
  checkStructure,
  checkTables,
  checkForms,
  checkLanguage,
  checkTypography,
];

/** How many results of one rule a person is asked to review on a page. */
const MOST_TO_REVIEW = 5;

/** Runs axe and the content rules. An element is reported once for a rule. */
export async function checkContent(scope: Scope, keys: string[]): Promise<PassResult> {
  const result = await runAxe(scope, keys);
  const reading = read(scope);
  const problems = checks
    .flatMap((check) => [...check(reading)])
    .filter(({ rule, element }) => !isExcluded(element) && isNew(rule, element));
  for (const [rule, all] of groupBy(problems, ({ rule }) => rule)) {
    const { wcag, impact, fix } = contentRules[rule];
    const doubts = all.filter(({ isCertain }) => !isCertain);
    const listed = [...all.filter(({ isCertain }) => isCertain), ...doubts.slice(0, MOST_TO_REVIEW)];
    const unlisted = all.length - listed.length;
    for (const one of listed) {
      const rest = unlisted > 0 && one === doubts[0] ? ` ${unlisted} more like it are not listed.` : '';
      result[one.isCertain ? 'findings' : 'review'].push({
        source: 'content',
        rule,
        wcag,
        impact,
        selector: selectorOf(one.element),
        message: `${one.problem} ${fix}${rest}`,
        keys,
      });
    }
  }
  return result;
}
