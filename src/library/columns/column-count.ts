import type { Block, BlockRegistry } from '../../blocks/index.js';

const percentOf = ({ attributes }: Block) => Number(/^([\d.]+)%$/.exec(String(attributes.width))?.[1]);

/** Widths that are all percentages are scaled to fill `total`. Any others are the author's to settle. */
function fit(columns: readonly Block[], total: number): readonly Block[] {
  const sum = columns.reduce((sofar, column) => sofar + percentOf(column), 0);
  if (!(sum > 0)) return columns;
  return columns.map((column) => {
    const width = `${Number(((percentOf(column) * total) / sum).toFixed(2))}%`;
    return { ...column, attributes: { ...column.attributes, width } };
  });
}

/** Adds or removes columns at the end. What the removed ones held goes to the last that stays. */
export function withColumnCount(
  registry: BlockRegistry,
  columns: readonly Block[],
  count: number,
): readonly Block[] {
  const last = columns[count - 1];
  if (last) {
    const innerBlocks = columns
      .slice(count - 1)
      .flatMap((one) => (one.name === 'core/column' ? one.innerBlocks : one));
    return fit([...columns.slice(0, count - 1), { ...last, innerBlocks }], 100);
  }
  const width = columns.every(percentOf) ? `${Number((100 / count).toFixed(2))}%` : undefined;
  const added = Array.from({ length: count - columns.length }, () =>
    registry.createBlock('core/column', { width }),
  );
  return [...fit(columns, (100 * columns.length) / count), ...added];
}
