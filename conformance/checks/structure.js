import { flatten, FREEFORM } from '../judge.js';
import { pairUp } from '../pairs.js';

const withoutSpace = (html) => html.replace(/\s+/g, '');

/** Rebuilds every list of siblings, from the inside out. `isOpen` says which blocks' lists are to be touched. */
function mapLists(blocks, change, isOpen, depth = 0) {
  const mapped = blocks.map((block) =>
    isOpen(block) ? { ...block, innerBlocks: mapLists(block.innerBlocks, change, isOpen, depth + 1) } : block,
  );
  return change(mapped, depth);
}

/** Each takes one list of siblings. `create` gives a new block. */
const operations = {
  'move: reverse': (list) => [...list].reverse(),
  'move: first to last': (list) => [...list.slice(1), ...list.slice(0, 1)],
  'move: into a neighbour'(list, { isOpen }) {
    const target = list.find(isOpen);
    const moved = list.findLast((block) => block !== target && block.name !== FREEFORM);
    if (!target || !moved) return list;
    return list
      .filter((block) => block !== moved)
      .map((block) => (block === target ? { ...block, innerBlocks: [moved, ...block.innerBlocks] } : block));
  },
  'move: out of the parent': (list, { isOpen }) =>
    list.flatMap((block) =>
      isOpen(block)
        ? [...block.innerBlocks.slice(0, 1), { ...block, innerBlocks: block.innerBlocks.slice(1) }]
        : block,
    ),
  insert: (list, { create }) => [create(), ...list.flatMap((block) => [block, create()])],
  'remove: every second': (list) => list.filter((_, index) => index % 2 === 0),
  'remove: the first': (list, { depth }) => (depth || list.length > 1 ? list.slice(1) : list),
};

/** Classic HTML has no delimiters, so two stretches that come to stand side by side are read as one. */
function joinClassic(blocks, pairs, report) {
  const runs = [];
  for (const block of blocks) {
    const isBare = (candidate) => pairs.get(candidate?.clientId)?.node.isBare;
    if (isBare(block) && isBare(runs.at(-1)?.[0])) {
      runs.at(-1).push(block);
      report.exempt(
        'Classic HTML put beside classic HTML is read as one block, which must hold the bytes of both',
      );
    } else runs.push([block]);
  }
  return runs;
}

function holdsInOrder(text, parts) {
  let rest = text;
  for (const part of parts) {
    rest = rest.trimStart();
    if (!rest.startsWith(part)) return false;
    rest = rest.slice(part.length);
  }
  return rest === '';
}

/** Moves, inserts and removes blocks of any type, at every depth. */
export function checkStructure({ file, markup }, { registry, judge, report, includesEdit }) {
  const original = registry.parse(markup);
  const pairs = new Map(pairUp(original, judge.outline(markup)).map((pair) => [pair.block.clientId, pair]));
  const takesBlocks = ({ name }) => registry.getBlockType(name) && judge.takesBlocks(name);
  const create = () => registry.createBlock('core/paragraph', { content: 'Inserted' });
  const containers = new Set(
    flatten(original)
      .filter((block) => pairs.get(block.clientId)?.isWhole === false)
      .filter((block) => block.innerBlocks.length || takesBlocks(block))
      .map(({ clientId }) => clientId),
  );
  const isOpen = ({ clientId }) => containers.has(clientId);

  function compare(edit, blocks, nodes, parentText) {
    const runs = joinClassic(blocks, pairs, report);
    if (runs.map(([{ name }]) => name).join() !== nodes.map(({ name, type = name }) => type).join()) {
      const detail = `expected ${runs.map(([{ name }]) => name).join(', ')}`;
      return report.fail({ file, edit, cause: 'Gutenberg reads another tree', detail, after: parentText });
    }
    runs.forEach((run, index) => {
      const [block] = run;
      const now = nodes[index];
      const { node, path } = pairs.get(block.clientId) ?? {};
      const fail = (cause, before, after) =>
        report.fail({ file, edit, block: block.name, path, cause, before, after });
      report.count('Blocks', 'checked after moving, inserting and removing');

      if (!node) {
        const { isValid, attributes } = judge.read(now.text);
        if (!isValid || attributes.content !== 'Inserted') fail('the new block is misread', '', now.text);
      } else if (!isOpen(block)) {
        const parts = run.map(({ clientId }) => pairs.get(clientId).node.text);
        if (!holdsInOrder(now.text, parts))
          fail('bytes changed outside the edit', parts.join('\n\n'), now.text);
      } else {
        // The white space between a parent's inner blocks is in its own HTML, and comes and goes with them.
        const isVoid = node.own.endsWith('/-->');
        if (
          !isVoid &&
          (now.pieces[0] !== node.pieces[0] || withoutSpace(now.own) !== withoutSpace(node.own))
        ) {
          fail("the parent's markup changed", node.own, now.own);
        } else if (now.own !== node.own && !judge.read(now.own).isValid && judge.read(node.own).isValid) {
          fail('newly invalid', node.own, now.own);
        }
        compare(edit, block.innerBlocks, now.innerBlocks, now.text);
      }
    });
  }

  for (const [edit, operation] of Object.entries(operations).filter(([name]) => includesEdit(name))) {
    const blocks = mapLists(original, (list, depth) => operation(list, { create, isOpen, depth }), isOpen);
    const saved = registry.serialize(blocks, { original });
    if (saved !== markup) report.count('Posts rearranged', edit);
    compare(edit, blocks, judge.outline(saved), saved);
  }
}
