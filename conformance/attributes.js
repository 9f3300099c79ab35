// Attributes addressed by dotted paths, such as `style.color.text` or `body.0.cells.1.content`.
import { isDeepStrictEqual } from 'node:util';

const isRecord = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

export const getPath = (value, path) => path.split('.').reduce((parent, key) => parent?.[key], value);

function setPath(record, [key, ...rest], value) {
  const next = rest.length ? setPath(record?.[key], rest, value) : value;
  if (Array.isArray(record)) return record.with(Number(key), next);
  const copy = { ...record, [key]: next };
  if (next === undefined) delete copy[key];
  return Object.keys(copy).length ? copy : undefined;
}

/** Sets each path of `changes`. `undefined` removes the value, and any object that this leaves empty. */
export function applyChanges(attributes, changes) {
  const entries = Object.entries(changes);
  return entries.reduce((all, [path, value]) => setPath(all, path.split('.'), value), attributes) ?? {};
}

/** Each value as `[path, value, schema]`. The items of a `query` attribute are gone into, and other lists are not. */
export function leaves(value, schemas, path = '') {
  return Object.entries(value).flatMap(([key, inner]) => {
    const schema = schemas?.[key];
    if (isRecord(inner)) return leaves(inner, undefined, `${path}${key}.`);
    if (!schema?.query || !Array.isArray(inner)) return [[path + key, inner, schema]];
    return [
      [`${path}${key}.length`, inner.length || undefined],
      ...inner.flatMap((item, index) => leaves(item, schema.query, `${path}${key}.${index}.`)),
    ];
  });
}

export const isHtml = (schema) => ['rich-text', 'html', 'raw'].includes(schema?.source);

const classList = (value) => [...new Set(value.match(/\S+/g))].sort().join(' ');

/** Lists where two sets of attributes differ. The order of classes and the spelling of HTML do not count. */
export function compareAttributes(expected, actual, name, judge) {
  const schemas = judge.getBlockType(name)?.attributes ?? {};
  const all = [expected, actual].map((attributes) => leaves(attributes, schemas));
  const [wanted, found] = all.map((list) => new Map(list));
  const holdsHtml = (path) => all.flat().some(([other, , schema]) => other === path && isHtml(schema));
  return [...new Set([...wanted.keys(), ...found.keys()])].flatMap((path) => {
    const [a, b] = [wanted.get(path) ?? '', found.get(path) ?? ''];
    if (isDeepStrictEqual(a, b)) return [];
    if (path === 'className' && classList(a) === classList(b)) return [];
    if (holdsHtml(path) && judge.isSameHtml(String(a), String(b))) return [];
    return [
      {
        path,
        text: `${path} is ${JSON.stringify(found.get(path))}, not ${JSON.stringify(wanted.get(path))}`,
      },
    ];
  });
}

/** The `cause` and `detail` of a disagreement over attributes. */
export const describeDifferences = (lead, differences) => ({
  cause: `${lead}: ${differences.map(({ path }) => path).join(', ')}`,
  detail: differences.map(({ text }) => text).join('; '),
});
