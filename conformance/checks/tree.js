import { isDeepStrictEqual } from 'node:util';
import { compareAttributes, describeDifferences } from '../attributes.js';
import { flatten, FREEFORM } from '../judge.js';
import { pairUp } from '../pairs.js';
import { findEditingFault } from './coverage.js';

const shape = (blocks) => blocks.map(({ name, innerBlocks }) => `${name}(${shape(innerBlocks)})`).join(' ');
const withoutSpace = (html) => html.replace(/\s+/g, '');

/** Both sides find the same blocks, nested alike, with the same JSON and HTML. Returns whether they do. */
export function checkTree({ file, markup }, { registry, emptyRegistry, judge, report, includesBlock }) {
  const nodes = judge.outline(markup);
  const blocks = registry.parse(markup);
  const fail = (fields) => report.fail({ file, edit: 'none', ...fields });

  report.count('Posts', 'read');
  const saved = registry.serialize(blocks);
  if (saved === markup) report.count('Posts', 'saved byte for byte');
  else fail({ cause: 'bytes changed with no edit', before: markup, after: saved });

  // With no types registered, a block's attributes are its JSON and nothing is migrated.
  const plain = emptyRegistry.parse(markup);
  const tops = (list) => list.map(({ name, type }) => type ?? name).join(' ');
  if (shape(plain) !== shape(nodes) || tops(blocks) !== tops(nodes)) {
    const found = shape(plain) === shape(nodes) ? blocks : plain;
    fail({ cause: 'the trees differ', before: shape(nodes), after: shape(found) });
    return false;
  }
  for (const { block, node, path } of pairUp(plain, nodes)) {
    const where = { block: block.name, path, before: node.text };
    const html = emptyRegistry.getBlockContent(block);
    const isSameHtml = node.innerBlocks.length
      ? withoutSpace(html) === withoutSpace(node.content)
      : html.trim() === node.content.trim();
    if (!isSameHtml) fail({ ...where, cause: 'the HTML differs', after: html });
    else if (block.name !== FREEFORM && !isDeepStrictEqual({ ...block.attributes }, node.json)) {
      fail({ ...where, cause: 'the JSON differs', after: JSON.stringify(block.attributes) });
    } else report.count('Blocks', 'in the same place, with the same JSON and HTML');
  }

  for (const { block, node, path, isWhole, markup: own } of pairUp(blocks, nodes)) {
    const type = registry.getBlockType(block.name);
    if (!type || !includesBlock(block.name) || !judge.getBlockType(block.name)) continue;
    const reading = judge.read(own);
    const where = { block: block.name, path, before: own };
    if (!reading.isAccepted) continue;
    report.share(block.name, block.isValid);
    report.judged(block.name, 'read in a post');
    if (!block.isValid) {
      report.note({ file, edit: 'none', ...where, cause: 'valid for Gutenberg, and not for Quoin' });
      const fault = findEditingFault({ block, node }, { registry, judge });
      if (fault) fail({ ...where, ...fault });
      else report.count('Blocks', 'valid only for Gutenberg, and editable');
      continue;
    }
    if (!reading.isValid) continue;
    if ((isWhole || !node.innerBlocks.length) && shape(block.innerBlocks) !== shape(reading.innerBlocks)) {
      const detail = `${shape(block.innerBlocks)}, not ${shape(reading.innerBlocks)}`;
      fail({ ...where, cause: 'migrated to other inner blocks', detail });
    }
    const sourced = ({ attributes }) =>
      Object.fromEntries(Object.entries(attributes).filter(([key]) => type.attributes[key]?.source));
    const differences = compareAttributes(sourced(reading), sourced(block), block.name, judge);
    if (differences.length) fail({ ...where, ...describeDifferences('Quoin reads otherwise', differences) });
  }
  report.count(
    'Blocks',
    'of a type that Quoin has',
    flatten(nodes).filter(({ name }) => registry.getBlockType(name)).length,
  );
  return true;
}
