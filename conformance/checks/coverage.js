// What must hold of a run as a whole, and of the blocks that only Gutenberg finds valid.
import { applyChanges, compareAttributes, describeDifferences } from '../attributes.js';
import { edits, getChanges } from '../edits.js';

const LEAST_SHARE = 0.99;

const wordsOf = (markup) =>
  markup.replace(/<!--[^]*?-->|<[^>]*>|&#?\w+;/g, ' ').match(/[\p{L}\p{N}]+/gu) ?? [];

/** Why a block that Quoin does not recognise cannot be edited, if it cannot. */
export function findEditingFault({ block, node }, { registry, judge }) {
  if (!registry.getBlockType(block.name).edit) return { cause: 'cannot be edited: it has no `edit`' };
  const changes = Object.assign(
    {},
    ...['text', 'text in a list', 'alt text', 'class'].map((edit) => getChanges(edit, block, registry)),
  );
  if (!Object.keys(changes).length) return { cause: 'cannot be edited: no edit applies' };
  const attributes = applyChanges(block.attributes, changes);
  const after = registry.serialize({ ...block, attributes });
  const [now] = registry.parse(after);
  const unread = compareAttributes(attributes, now.attributes, block.name, judge).filter(
    // The classes of an older form are taken for the user's own once it is written afresh.
    ({ path }) =>
      path in changes && !(path === 'className' && now.attributes.className?.includes(changes.className)),
  );
  if (unread.length) return { ...describeDifferences('cannot be edited', unread), after };
  const text = wordsOf(after).join(' ');
  const lost = wordsOf(node.text).filter((word) => !text.includes(word));
  return lost.length
    ? { cause: 'cannot be edited: words are lost', detail: lost.join(' '), after }
    : undefined;
}

export function checkShare({ report }) {
  const [valid, all] = report.shares.get('all') ?? [0, 0];
  if (valid >= all * LEAST_SHARE) return;
  report.fail({
    file: 'all posts',
    edit: 'none',
    cause: `under ${LEAST_SHARE * 100}% of the blocks that are valid for Gutenberg are valid for Quoin`,
    detail: `${valid} of ${all}. --notes lists the rest.`,
  });
}

/** A type that no post has, or whose every case is exempt, would otherwise pass by never being looked at. */
export function checkCoverage({ registry, report, includesBlock }) {
  for (const type of registry.getBlockTypes().filter(({ name }) => includesBlock(name))) {
    const takesEdits = Object.values(edits).some((edit) => Object.keys(edit(type, {}, '')).length > 0);
    const missing = ['created', 'read in a post', ...(takesEdits ? ['edited in a post'] : [])].filter(
      (way) => !report.hasJudged(type.name, way),
    );
    for (const way of missing)
      report.fail({ file: 'all posts', edit: 'none', block: type.name, cause: `never judged: ${way}` });
    if (!missing.length) report.count('Types', 'created, and judged in a post');
  }
}
