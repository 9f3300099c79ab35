import { isStringList } from '../blocks/json-value.js';
import type { Rule } from './rule.js';

const IMPACTS = ['minor', 'moderate', 'serious', 'critical'];

/** Throws a `TypeError` that names the first faulty rule. */
export function checkRules(rules: unknown): asserts rules is readonly Rule[] {
  if (!Array.isArray(rules)) throw new TypeError('The rules must be an array.');
  const ids = new Set<string>();
  rules.forEach((rule: Partial<Rule> | undefined, index) => {
    const { id, wcag = [], impact = 'moderate', checkBlock, checkPost } = rule ?? {};
    if (typeof id !== 'string' || !id) throw new TypeError(`Rule ${index + 1} needs an "id".`);
    const need = (isMet: boolean, fault: string) => {
      if (!isMet) throw new TypeError(`Rule "${id}": ${fault}.`);
    };
    need(!ids.has(id), 'another rule has this "id"');
    need(typeof (checkBlock ?? checkPost) === 'function', 'it needs a "checkBlock" or "checkPost" function');
    need(isStringList(wcag), '"wcag" must be a list such as ["1.1.1"]');
    need(IMPACTS.includes(impact), `"impact" must be one of ${IMPACTS.join(', ')}`);
    ids.add(id);
  });
}
