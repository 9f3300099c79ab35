import type { BlockAttributes } from '../block.js';
import { getAt, isEqual, isRecord, own } from '../json-value.js';
import type { BlockVariation } from './types.js';

/** An object matches if it has all that is wanted, whatever else it has. */
const holds = (actual: unknown, wanted: unknown): boolean =>
  isRecord(wanted) && isRecord(actual)
    ? Object.keys(wanted).every((key) => holds(own(actual, key), wanted[key]))
    : isEqual(actual, wanted);

export function findActiveVariation(
  variations: readonly BlockVariation[],
  attributes: BlockAttributes,
): BlockVariation | undefined {
  const detail = ({ isActive }: BlockVariation) => (Array.isArray(isActive) ? isActive.length : 0);
  const matching = variations.filter(({ isActive, attributes: wanted = {} }) =>
    typeof isActive === 'function'
      ? isActive(attributes, wanted)
      : isActive?.length && isActive.every((path) => holds(getAt(attributes, path), getAt(wanted, path))),
  );
  return matching.sort((a, b) => detail(b) - detail(a))[0];
}
