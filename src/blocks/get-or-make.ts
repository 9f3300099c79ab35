export function getOrMake<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  const kept = map.get(key);
  if (kept !== undefined) return kept;
  const value = make();
  map.set(key, value);
  return value;
}

/** Gives each owner, such as an editor, a value of its own, which is made when it is first asked for. */
export function onePer<Owner extends object, Value>(make: (owner: Owner) => Value): (owner: Owner) => Value {
  const values = new WeakMap<Owner, Value>();
  return (owner) => getOrMake(values, owner, () => make(owner));
}
