// Past this, a value is taken to have changed, which also ends the walk through one that holds itself.
const MAX_DEPTH = 32;

function membersOf(value: object): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value as unknown[];
  if (value instanceof Map || value instanceof Set) return [...(value as Iterable<unknown>)];
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null ? Object.entries(value).flat() : undefined;
}

/** Compares arrays, plain objects, maps and sets by what they hold, and anything else by identity. */
export function isSameResult(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object' || depth > MAX_DEPTH) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  const [ours, theirs] = [membersOf(a), membersOf(b)];
  if (!ours || ours.length !== theirs?.length) return false;
  return ours.every((member, index) => isSameResult(member, theirs[index], depth + 1));
}
