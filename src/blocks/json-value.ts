export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Reads a key without consulting the prototype, so that `constructor` and `__proto__` are keys like any other. */
export function own<T>(record: Record<string, T>, key: string): T | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

/** The counterpart of `own`. */
export function setOwn(record: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') record[key] = value;
  else Object.defineProperty(record, key, { value, writable: true, enumerable: true, configurable: true });
}

export function keysOfEither(a: object, b: object): string[] {
  const keys = Object.keys(a);
  for (const key of Object.keys(b)) if (!Object.hasOwn(a, key)) keys.push(key);
  return keys;
}

/** Compares as JSON would: key order does not count, and an `undefined` member is a missing one. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => isEqual(item, b[index]));
  }
  return isRecord(a) && isRecord(b) && keysOfEither(a, b).every((key) => isEqual(own(a, key), own(b, key)));
}

/** Whether two records hold the very same values. */
export function hasSameMembers(a: Record<string, unknown>, b: Record<string, unknown>): boolean {
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && a[key] === b[key])
  );
}

/** A deep copy of the arrays and records in a value. */
export function copyJson<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copyJson) as T;
  if (!isRecord(value)) return value;
  const copy = {};
  for (const key of Object.keys(value)) setOwn(copy, key, copyJson(value[key]));
  return copy as T;
}

/** The value at a dotted path, which is `undefined` wherever data has another shape. */
export function getAt(value: unknown, path: string): unknown {
  return valueAt(value, ...path.split('.'));
}

export function valueAt(data: unknown, ...path: string[]): unknown {
  let value = data;
  for (const key of path) {
    if (!isRecord(value)) return undefined;
    value = own(value, key);
  }
  return value;
}

export const isBlank = (value: unknown): boolean => value === undefined || value === null || value === '';

/** A copy with the value at a path set, or cleared by a blank. An object that this empties goes. */
export function withPath(held: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return isBlank(value) ? undefined : value;
  const record = isRecord(held) ? held : {};
  const member = withPath(own(record, key), rest, value);
  if (isEqual(member, own(record, key))) return held;
  const entries = Object.entries({ ...record, [key]: member }).filter(([, kept]) => kept !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

export const isStringList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');
