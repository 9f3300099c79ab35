import type { Block } from '../../blocks/index.js';
import { applySteps, getBlock, type Place, type Step, type Tree } from './tree.js';

/** Collects the steps of an edit that has several, each made against the tree that the ones before have left. */
export class Draft {
  readonly steps: Step[] = [];

  constructor(public tree: Tree) {}

  /** The present version of a block. */
  get(block: Block): Block {
    return getBlock(this.tree, block.clientId) ?? block;
  }

  splice(place: Place, remove: number, insert: readonly Block[]): void {
    if (remove === 0 && insert.length === 0) return;
    const step = { ...place, remove, insert };
    this.steps.push(step);
    this.tree = applySteps(this.tree, [step]).tree;
  }

  replace({ clientId }: Block, ...blocks: Block[]): void {
    const place = this.tree.places.get(clientId);
    if (place) this.splice(place, 1, blocks);
  }

  insertBeside({ clientId }: Block, side: 'before' | 'after', blocks: readonly Block[]): void {
    const place = this.tree.places.get(clientId);
    if (place) this.splice({ ...place, index: place.index + (side === 'after' ? 1 : 0) }, 0, blocks);
  }

  append(parent: Block, blocks: readonly Block[]): void {
    this.splice({ parent: parent.clientId, index: this.get(parent).innerBlocks.length }, 0, blocks);
  }
}
