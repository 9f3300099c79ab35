import type { ReactElement } from 'react';
import type { BlockType, Theme } from '../../blocks/index.js';
import { getAt } from '../../blocks/json-value.js';
import { hasSupport, readSupports } from '../../blocks/supports/index.js';

/** One control of a panel. */
export interface Setting {
  /** What the panel's menu resets. */
  paths: readonly string[];
  control: ReactElement;
}

/** What a type of block supports, and what the theme allows it. */
export interface Offer {
  has(feature: string, part?: string): boolean;
  /** The value at a dotted path of `supports`. */
  support(path: string): unknown;
  /** Whether a setting of the theme is on, or is a list with something in it. */
  allows(path: string): boolean;
  /** Whether the block supports a part, and the theme's setting of the same name allows it. */
  offers(feature: string, part: string): boolean;
}

export function createOffer({ name, supports }: BlockType, theme: Theme): Offer {
  const has: Offer['has'] = (feature, part) => hasSupport(supports, feature, part);
  function allows(path: string) {
    const value = theme.getSetting(path, name);
    return Array.isArray(value) ? value.length > 0 : Boolean(value);
  }
  return {
    has,
    allows,
    support: (path) => getAt(readSupports(supports), path),
    offers: (feature, part) => has(feature, part) && allows(`${feature}.${part}`),
  };
}

/** The setting in a list of one if it is offered, to spread among the others. */
export const when = (
  isOffered: boolean,
  paths: string | readonly string[],
  control: ReactElement,
): Setting[] => (isOffered ? [{ paths: [paths].flat(), control }] : []);
