import type { HtmlElement } from '../blocks/html/nodes.js';
import { readOwnHtml } from './own-html.js';
import type { CheckedBlock } from './rule.js';

/** For a rule that goes through the whole post after every change: reads each block's HTML only once. */
export function remembered<T>(read: (subject: CheckedBlock) => T[]): (subject: CheckedBlock) => T[] {
  const cache = new WeakMap<HtmlElement, T[]>();
  return (subject) => {
    let root;
    try {
      ({ root } = readOwnHtml(subject.block, subject.registry));
    } catch {
      // The rules for single blocks report it, and the rest of the post can still be judged.
      return [];
    }
    const kept = cache.get(root) ?? read(subject);
    cache.set(root, kept);
    return kept;
  };
}
