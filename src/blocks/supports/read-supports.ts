import { isRecord, own, valueAt } from '../json-value.js';
import type { BlockSupports } from './types.js';

const PROVISIONAL = /^__experimental([A-Z])/;

function withStableKeys(value: unknown, depth: number): unknown {
  if (!isRecord(value) || depth === 0) return value;
  const entries = Object.entries(value).flatMap(([key, part]) => {
    const stable = key.replace(PROVISIONAL, (_all, letter: string) => letter.toLowerCase());
    return stable !== key && own(value, stable) !== undefined
      ? []
      : [[stable, withStableKeys(part, depth - 1)]];
  });
  return Object.fromEntries(entries);
}

const cache = /* @__PURE__ */ new WeakMap<BlockSupports, BlockSupports>();

/** `supports` with the provisional spellings of real `block.json` files read as the stable ones. */
export function readSupports(supports: BlockSupports): BlockSupports {
  let stable = cache.get(supports);
  if (!stable) cache.set(supports, (stable = withStableKeys(supports, 3) as BlockSupports));
  return stable;
}

/** Whether `supports` turn on a feature, or one part of it. */
export function hasSupport(supports: BlockSupports, feature: string, part?: string): boolean {
  const setting = valueAt(readSupports(supports), feature);
  if (!setting || !part) return Boolean(setting);
  if (feature === 'color' && (part === 'text' || part === 'background'))
    return valueAt(setting, part) !== false;
  return (feature === 'border' && setting === true) || Boolean(valueAt(setting, part));
}

/** Whether a whole feature, or the given part of it, is kept off the wrapper. */
export function isSkipped(supports: BlockSupports, feature: string, part?: string): boolean {
  const skipped = valueAt(readSupports(supports), feature, 'skipSerialization');
  return Array.isArray(skipped) ? skipped.includes(part) : Boolean(skipped);
}

const TYPOGRAPHY =
  'fontSize fontFamily fontStyle fontWeight letterSpacing lineHeight textAlign textColumns textDecoration textIndent textTransform writingMode fitText';

/** Whether any feature keeps values in the `style` attribute. */
export function hasStyleSupport(supports: BlockSupports): boolean {
  return (
    ['color', 'border', 'spacing', 'dimensions', 'shadow', 'background'].some((name) =>
      hasSupport(supports, name),
    ) || TYPOGRAPHY.split(' ').some((part) => hasSupport(supports, 'typography', part))
  );
}

/** Gradients alone do not count, as in WordPress. */
export function hasColorSupport(supports: BlockSupports): boolean {
  return ['text', 'background', 'link'].some((part) => hasSupport(supports, 'color', part));
}
