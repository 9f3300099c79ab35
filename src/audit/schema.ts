// Checks of options. An error names where the fault is and never the value, which may be a password.

/** Throws unless the value is right. `path` names it, as in `targets[0].steps`. */
export type Check = (value: unknown, path: string) => void;

export function refuse(path: string, wanted: string): never {
  throw new Error(`${path || 'It'} must be ${wanted}.`);
}

export const satisfying =
  (wanted: string, holds: (value: unknown) => unknown): Check =>
  (value, path) =>
    void (holds(value) || refuse(path, wanted));

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const text = satisfying('text, and not empty', (value) => typeof value === 'string' && value.trim());

export const anyText = satisfying('text', (value) => typeof value === 'string');

export const boolean = satisfying('true or false', (value) => typeof value === 'boolean');

export const whole = satisfying(
  'a whole number, from 1',
  (value) => Number.isInteger(value) && Number(value) > 0,
);

export const oneOf = (choices: readonly string[]) =>
  satisfying(`one of ${choices.join(', ')}`, (value) => choices.includes(value as string));

export const listOf =
  (check: Check): Check =>
  (value, path) => {
    if (!Array.isArray(value)) refuse(path, 'a list, in square brackets');
    for (const [index, item] of value.entries()) check(item, `${path}[${index}]`);
  };

export const mapOf =
  (check: Check): Check =>
  (value, path) => {
    if (!isObject(value)) refuse(path, 'an object');
    for (const [key, item] of Object.entries(value)) check(item, `${path}.${key}`);
  };

export function objectOf(checks: Record<string, Check>, required: string[] = []): Check {
  const keys = Object.keys(checks);
  const loosely = (key: string) => key.toLowerCase().replace(/[-_]/g, '').slice(0, 4);
  return (value, path) => {
    if (!isObject(value)) refuse(path, 'an object');
    const pathTo = (key: string) => (path ? `${path}.${key}` : key);
    const unknown = Object.keys(value).find((key) => !keys.includes(key));
    if (unknown !== undefined) {
      const near = keys.filter((key) => loosely(key) === loosely(unknown));
      const advice = near.length > 0 ? `Did you mean ${near.join(' or ')}?` : `There are ${keys.join(', ')}.`;
      throw new Error(`There is no option "${pathTo(unknown)}". ${advice}`);
    }
    for (const [key, check] of Object.entries(checks)) {
      if (value[key] !== undefined) check(value[key], pathTo(key));
      else if (required.includes(key)) throw new Error(`${pathTo(key)} is missing.`);
    }
  };
}
