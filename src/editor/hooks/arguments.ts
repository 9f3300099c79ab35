import type { Block } from '../../blocks/index.js';
import { isRecord } from '../../blocks/json-value.js';
import type { EditorState } from '../state/editor-state.js';
import { getBlock, type Place } from '../state/tree.js';
import { holdsBlocks } from './holds-blocks.js';

interface Found {
  block: Block;
  place: Place;
}

/** Reads what an action was given. A mistake throws, naming the action, before anything has changed. */
export function argumentsOf(action: string, state: EditorState) {
  function fail(fault: string): never {
    throw new Error(`${action}: ${fault}`);
  }

  function find(clientId: string): Found {
    const [block, place] = [getBlock(state.tree, clientId), state.tree.places.get(clientId)];
    if (typeof clientId !== 'string') fail("it needs a block's clientId, which is a string.");
    if (!block || !place) fail(`the post has no block with the id "${clientId}". It may have been removed.`);
    return { block, place };
  }

  return {
    fail,
    find,
    findAll: (clientIds: string | readonly string[]) => [...new Set([clientIds].flat())].map(find),
    blocks(given: Block | readonly Block[]): Block[] {
      const isBlock = (one: unknown): boolean =>
        isRecord(one) &&
        typeof one.clientId === 'string' &&
        isRecord(one.attributes) &&
        Array.isArray(one.innerBlocks) &&
        one.innerBlocks.every(isBlock);
      const blocks = [given].flat();
      return blocks.every(isBlock) ? blocks : fail('it takes blocks, such as createBlock and parse make.');
    },
    list(rootClientId: string | null | undefined): string | null {
      if (!rootClientId) return null;
      const { name } = find(rootClientId).block;
      return holdsBlocks(state, rootClientId) ? rootClientId : fail(`a "${name}" block has no inner blocks.`);
    },
    /** An index past the end means the end. */
    index(index: number, last: number): number {
      const isWhole = index >= 0 && Math.floor(index) === index;
      return isWhole ? Math.min(index, last) : fail(`an index is a whole number from 0, not ${index}.`);
    },
  };
}
