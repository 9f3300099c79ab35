import { isDeepStrictEqual } from 'node:util';
import { applyChanges } from '../attributes.js';
import { edits, getChanges, INNER_EDITS } from '../edits.js';
import { flatten } from '../judge.js';
import { nodeAt, pairUp, withAttributes } from '../pairs.js';
import { findFault, withoutWords } from './edited-block.js';

/** The attributes of a block after an edit, or nothing if the edit does not apply or changes nothing. */
function edited(block, edit, registry) {
  const attributes = applyChanges(block.attributes, getChanges(edit, block, registry));
  return isDeepStrictEqual(attributes, applyChanges(block.attributes, {})) ? undefined : attributes;
}

/** Makes one edit to some of the blocks, saves the post, and looks at every block of the result. */
function checkPass({ file, markup }, { blocks, nodes, pairs }, { edit, kind = edit }, changes, context) {
  const { registry, judge, report } = context;
  const saved = registry.serialize(withAttributes(blocks, changes));
  const nodesNow = judge.outline(saved);
  if (nodesNow.length !== nodes.length || nodesNow.tail !== nodes.tail) {
    return report.fail({ file, edit, cause: 'bytes changed outside the edit', before: markup, after: saved });
  }
  for (const pair of pairs) {
    const { block, node, path, isWhole } = pair;
    const now = nodeAt(nodesNow, path);
    const after = isWhole ? now?.text : now?.own;
    const finding = { file, edit, block: block.name, path, before: pair.markup, after };
    const fail = (fault) => report.fail({ ...finding, ...fault });

    if (now?.type !== node.type || (!isWhole && now.innerBlocks.length !== node.innerBlocks.length)) {
      return fail({ cause: 'the tree changed' });
    }
    if (now.gap !== node.gap) fail({ cause: 'bytes changed outside the edit' });
    const migrated = isWhole ? flatten(block.innerBlocks) : [];
    if ([block, ...migrated].some((one) => changes.has(one))) {
      report.count('Edits', edit);
      const madeIn = (one) => (changes.has(one) ? getChanges(kind, one, registry) : {});
      const made = { edit, changes: madeIn(block), innerChanges: migrated.map(madeIn) };
      const fault = findFault(pair, after, made, context);
      if (fault?.isNote) report.note({ ...finding, ...fault });
      else if (fault) fail(fault);
    } else if (after === pair.markup && isDeepStrictEqual(now.pieces, node.pieces)) {
      report.count('Blocks', 'unchanged beside an edit');
    } else fail({ cause: 'bytes changed outside the edit' });
  }
}

/** Each edit is made to every second block that takes it and then to the rest, so that neighbours go unedited. */
export function checkEditing(post, context) {
  const blocks = context.registry.parse(post.markup);
  const nodes = context.judge.outline(post.markup);
  const pairs = pairUp(blocks, nodes);
  for (const edit of Object.keys(edits).filter(context.includesEdit)) {
    const changes = pairs
      .filter(({ block }) => context.includesBlock(block.name))
      .map(({ block }) => [block, edited(block, edit, context.registry)])
      .filter(([, attributes]) => attributes);
    for (const parity of [0, 1]) {
      const half = new Map(changes.filter((_, index) => index % 2 === parity));
      if (half.size) checkPass(post, { blocks, nodes, pairs }, { edit }, half, context);
    }
  }

  const migrated = pairs.filter(({ block, isWhole }) => isWhole && context.includesBlock(block.name));
  for (const kind of INNER_EDITS) {
    const edit = `${kind} of a migrated inner block`;
    if (!context.includesEdit(edit)) continue;
    const changes = migrated.flatMap(({ block }) =>
      flatten(block.innerBlocks)
        .map((inner) => [inner, edited(inner, kind, context.registry)])
        .filter(([, attributes]) => attributes)
        .filter((_, index) => index % 2 === 0),
    );
    if (changes.length) checkPass(post, { blocks, nodes, pairs }, { edit, kind }, new Map(changes), context);
  }
}

/** The pairs of parent and child in a post that no post before it had. */
function getNewNestings(nodes, { seen }) {
  const nestings = flatten(nodes).flatMap(({ name, innerBlocks }) =>
    innerBlocks.map((inner) => `${name} > ${inner.name}`),
  );
  return nestings.filter((nesting) => !seen.has(nesting) && seen.add(nesting));
}

/** Makes all the edits to all the blocks before saving once. */
export function checkAllAtOnce({ file, markup }, { registry, judge, report, includesEdit, includesBlock }) {
  const edit = 'all at once';
  if (!includesEdit(edit)) return;
  const original = registry.parse(markup);
  let blocks = original;
  for (const name of [
    'text',
    'text in a list',
    'address',
    'alt text',
    'class',
    'preset colour',
    'alignment',
    'text alignment',
  ]) {
    const changes = flatten(blocks)
      .filter((block) => includesBlock(block.name))
      .map((block) => [block, edited(block, name, registry)]);
    blocks = withAttributes(blocks, new Map(changes.filter(([, attributes]) => attributes)));
  }
  const saved = registry.serialize(blocks);
  if (saved === markup) return;
  const fail = (fields) => report.fail({ file, edit, cause: 'newly invalid', ...fields });

  const nodesNow = judge.outline(saved);
  for (const { block, path, isWhole, markup: before } of pairUp(original, judge.outline(markup))) {
    const after = nodeAt(nodesNow, path)?.[isWhole ? 'text' : 'own'] ?? '';
    if (after === before) continue;
    report.count('Edits', edit);
    const likeness = withoutWords([edit, before, after].join('\0'));
    if (report.seen.has(likeness) || !judge.read(before).isValid) continue;
    if (judge.read(after)?.isValid) report.seen.add(likeness);
    else fail({ block: block.name, path, before, after });
  }

  // Gutenberg is otherwise shown a block at a time, which would miss a fault that only nesting brings out.
  if (!getNewNestings(nodesNow, report).length) return;
  report.count('Posts', 'opened whole after all edits at once');
  const now = flatten(judge.readPost(saved));
  if (now.every(({ isValid }) => isValid)) return;
  const was = flatten(judge.readPost(markup));
  now.forEach(({ name, isValid, original: after }, index) => {
    if (!isValid && was[index]?.isValid !== false) fail({ block: name, before: was[index]?.original, after });
  });
}
