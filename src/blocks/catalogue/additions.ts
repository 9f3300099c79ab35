/** Named items that are added to and taken from those that each block type declares. */
export function createAdditions<Item extends { name: string }>(
  getDeclared: (blockName: string) => readonly Item[] | undefined,
) {
  // Null stands for a declared item that has been taken away.
  const changes = new Map<string, Map<string, Item | null>>();
  return {
    set(blockName: string, name: string, item: Item | null): void {
      changes.set(blockName, (changes.get(blockName) ?? new Map<string, Item | null>()).set(name, item));
    },
    get(blockName: string): Item[] {
      const declared = (getDeclared(blockName) ?? []).map((item) => [item.name, item] as const);
      const all = new Map<string, Item | null>([...declared, ...(changes.get(blockName) ?? [])]);
      return [...all.values()].filter((item) => item !== null);
    },
  };
}
