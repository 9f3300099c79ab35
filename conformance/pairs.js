const names = (blocks) => blocks.map(({ name, type }) => type ?? name).join();

/**
 * Matches our blocks with the nodes of Gutenberg's outline, parents first. A block whose `migrate` gave it other
 * inner blocks than the markup has is taken whole: `markup` holds its inner blocks, and they get no pair.
 */
export function pairUp(blocks, nodes, parentPath = []) {
  return blocks.flatMap((block, index) => {
    const node = nodes[index];
    const path = [...parentPath, index];
    // A registry with no types keeps former names.
    const written = node.innerBlocks.map(({ name }) => name).join();
    const isWhole = ![written, names(node.innerBlocks)].includes(names(block.innerBlocks));
    const pair = { block, node, path, isWhole, markup: isWhole ? node.text : node.own };
    return [pair, ...(isWhole ? [] : pairUp(block.innerBlocks, node.innerBlocks, path))];
  });
}

export const nodeAt = (nodes, path) =>
  path.reduce((parent, index) => parent?.innerBlocks[index], { innerBlocks: nodes });

/** Gives the tree with `changes`, a map from block to attributes, made in it. Other blocks keep their identity. */
export function withAttributes(blocks, changes) {
  return blocks.map((block) => {
    const innerBlocks = withAttributes(block.innerBlocks, changes);
    const isSame = innerBlocks.every((inner, index) => inner === block.innerBlocks[index]);
    if (isSame && !changes.has(block)) return block;
    return { ...block, attributes: changes.get(block) ?? block.attributes, innerBlocks };
  });
}
