import { setAttribute } from '../../blocks/html/edit-tag.js';
import type { HtmlElement } from '../../blocks/html/nodes.js';
import { sprintf } from '../../i18n/sprintf.js';
import { __ } from '../../i18n/translate.js';
import { closest, isOutermost, shorten } from '../elements.js';
import { attributeFix, htmlFix } from '../fixes.js';
import { selectOwn } from '../own-html.js';
import { remembered } from '../remembered.js';
import type { Rule } from '../rule.js';

const anchorsIn = /* @__PURE__ */ remembered((subject): { id: string; element?: HtmlElement }[] => {
  const found = selectOwn(subject, '[id]:not([id=""])')
    // Copies of one icon repeat the ids of its parts, to no harm.
    .filter((element) => !closest(element.parent, ({ name }) => name === 'svg' || name === 'template'))
    .map((element) => ({ id: element.attribs.id ?? '', element }));
  // The server writes a dynamic block's anchor.
  const { anchor } = subject.block.attributes;
  const isUnsaved = typeof anchor === 'string' && anchor && !found.some(({ id }) => id === anchor);
  return isUnsaved ? [{ id: anchor }, ...found] : found;
});

const referencesIn = /* @__PURE__ */ remembered((subject) =>
  selectOwn(subject, '[for], [aria-labelledby], [aria-describedby], [headers]').flatMap(({ attribs }) =>
    Object.entries(attribs).flatMap(([name, value]) => (name === 'id' ? [] : value.split(' '))),
  ),
);

export const anchorDuplicate: Rule = {
  id: 'anchor-duplicate',
  wcag: ['1.3.1'],
  impact: 'moderate',
  *checkPost(subjects) {
    const taken = new Set(subjects.flatMap((subject) => anchorsIn(subject).map(({ id }) => id)));
    const counts = new Map<string, number>();
    for (const subject of subjects) {
      let referredTo: Set<string> | undefined;
      for (const { id, element } of anchorsIn(subject)) {
        let count = (counts.get(id) ?? 0) + 1;
        while (count > 1 && taken.has(`${id}-${count}`)) count++;
        counts.set(id, count);
        if (count === 1) continue;
        const free = `${id}-${count}`;
        // translators: %s is an anchor, such as prices-2.
        const offer = { label: sprintf(__('Rename to #%s', 'quoin'), shorten(free)) };
        const isBlocks = subject.block.attributes.anchor === id && (!element || isOutermost(element));
        // What refers to the id from inside the block would be left pointing at the other one.
        referredTo ??= new Set(referencesIn(subject));
        let fixes = isBlocks ? attributeFix(subject, offer, () => ({ anchor: free })) : [];
        if (!isBlocks && element && !referredTo.has(id))
          fixes = htmlFix(subject, [element, 'id'], offer, () => setAttribute(element, 'id', free));
        yield {
          subject,
          element,
          excerpt: `#${id}`,
          title: __('Anchor is used twice', 'quoin'),
          message: __(
            'Links to it always go to the first, so nobody can be sent here. Give it a name of its own.',
            'quoin',
          ),
          fixes,
        };
      }
    }
  },
};
