import type { BlockAttributes } from '../../blocks/index.js';
import { withPath } from '../../blocks/json-value.js';

/** Values by dotted path, such as `style.color.text`. `undefined` and `''` clear one. */
export type Changes = Record<string, unknown>;

/** The attributes that changes alter. An object that they empty goes, and all that they do not name stays. */
export function changePaths(attributes: BlockAttributes, changes: Changes): BlockAttributes {
  const changed: BlockAttributes = {};
  for (const [path, value] of Object.entries(changes)) {
    const [name = '', ...rest] = path.split('.');
    changed[name] = withPath(name in changed ? changed[name] : attributes[name], rest, value);
  }
  return changed;
}

export const clearing = (paths: readonly string[]): Changes =>
  Object.fromEntries(paths.map((path) => [path, undefined]));

/** How `style` names a preset. */
export const toReference = (kind: string, slug: string): string => `var:preset|${kind}|${slug}`;

/** The slug of the preset that a value in `style` names, in either spelling. */
export const slugIn = (value: string): string | undefined =>
  /^var:preset\|[\w-]+\|(.+)$/.exec(value)?.[1] ??
  /^var\(--wp--preset--[a-z]+(?:-[a-z]+)*--([\w-]+)\)$/.exec(value)?.[1];
