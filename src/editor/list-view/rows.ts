import type { EditorController } from '../controller.js';
import { selectedIds, wholeBlock } from '../state/selection.js';
import type { Tree } from '../state/tree.js';

export interface Row {
  clientId: string;
  level: number;
  position: number;
  siblings: number;
  /** Undefined for a block with no children. */
  isExpanded: boolean | undefined;
}

/** The rows that show, and the index of each by its block. */
export function listRows(order: Tree['order'], expanded: ReadonlySet<string>) {
  const rows: Row[] = [];
  const indexes = new Map<string, number>();
  function visit(parent: string | null, level: number) {
    order.get(parent)?.forEach((clientId, index, { length }) => {
      const isExpanded = order.has(clientId) ? expanded.has(clientId) : undefined;
      indexes.set(clientId, rows.length);
      rows.push({ clientId, level, position: index + 1, siblings: length, isExpanded });
      if (isExpanded) visit(clientId, level + 1);
    });
  }
  visit(null, 1);
  return { rows, indexes };
}

/** Makes a row's block the one that commands act on, unless it is among those already. */
export function aimAt(editor: EditorController, clientId: string): void {
  if (!selectedIds(editor.state).includes(clientId)) editor.post.select(wholeBlock(clientId));
}
