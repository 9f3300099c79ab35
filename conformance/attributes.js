// Attributes addressed by dotted paths, such as `style.color.text`.
import { isDeepStrictEqual } from 'node:util';

const isRecord = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

export const getPath = (value, path) => path.split('.').reduce((parent, key) => parent?.[key], value);

function setPath(record, [key, ...rest], value) {
  const next = rest.length ? setPath(record?.[key], rest, value) : value;
  const copy = { ...record, [key]: next };
  if (next === undefined) delete copy[key];
  return Object.keys(copy).length ? copy : undefined;
}

/** Sets each path of `changes`. `undefined` removes the value, and any object that this leaves empty. */
export function applyChanges(attributes, changes) {
  const entries = Object.entries(changes);
  return entries.reduce((all, [path, value]) => setPath(all, path.split('.'), value), attributes) ?? {};
}

function leaves(value, path) {
  if (!isRecord(value)) return [[path, value]];
  return Object.entries(value).flatMap(([key, inner]) => leaves(inner, path ? `${path}.${key}` : key));
}

export const isHtml = (schema) => ['rich-text', 'html', 'raw'].includes(schema?.source);

const classList = (value) => [...new Set(value.match(/\S+/g))].sort().join(' ');

/** Lists where two sets of attributes differ. The order of classes and the spelling of HTML do not count. */
export function compareAttributes(expected, actual, name, judge) {
  const schemas = judge.getBlockType(name)?.attributes ?? {};
  const [wanted, found] = [expected, actual].map((attributes) => new Map(leaves(attributes, '')));
  return [...new Set([...wanted.keys(), ...found.keys()])].flatMap((path) => {
    const [a, b] = [wanted.get(path) ?? '', found.get(path) ?? ''];
    if (isDeepStrictEqual(a, b)) return [];
    if (path === 'className' && classList(a) === classList(b)) return [];
    if (isHtml(schemas[path]) && judge.isSameHtml(String(a), String(b))) return [];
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
