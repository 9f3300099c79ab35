/** The ids of `rows`, which must each have their own. Rows that shared one would be selected, and so deleted, together. */
export function checkIds<Row>(component: string, rows: readonly Row[], field = 'id'): ReadonlySet<unknown> {
  const seen = new Set<unknown>();
  rows.forEach((row, index) => {
    const id = (row as Record<string, unknown> | null)?.[field];
    if (typeof id !== 'string' && typeof id !== 'number')
      throw new Error(`Quoin: row ${index + 1} of a ${component} has no string or number as its "${field}".`);
    if (seen.size === seen.add(id).size)
      throw new Error(`Quoin: two rows of a ${component} have the ${field} "${id}". Give each its own.`);
  });
  return seen;
}
