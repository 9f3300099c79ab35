import { getAt, isRecord, own } from '../json-value.js';

export type Json = Record<string, unknown>;

/** The object at a dotted path, or an empty one. */
export function recordAt(value: unknown, path: string): Json {
  const found = getAt(value, path);
  return isRecord(found) ? found : {};
}

/** Sets the value at one of our own paths, making the objects that lead to it. */
export function setAt(target: Json, path: string, value: unknown): void {
  const [key = '', ...rest] = path.split('.');
  if (rest.length) setAt((target[key] ??= {}) as Json, rest.join('.'), value);
  else target[key] = value;
}

/** `over` laid on `base`: objects are merged, and anything else is replaced. */
export function merge(base: unknown, over: unknown): unknown {
  if (!isRecord(base) || !isRecord(over)) return over === undefined ? base : over;
  const keys = Object.keys({ ...base, ...over });
  return Object.fromEntries(keys.map((key) => [key, merge(own(base, key), own(over, key))]));
}
