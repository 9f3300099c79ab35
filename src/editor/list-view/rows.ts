import type { EditorController } from '../controller.js';
import { selectedIds, wholeBlock } from '../state/selection.js';
import type { Tree } from '../state/tree.js';

export interface Row {
  /** The block's client id. */
  id: string;
  level: number;
  /** Undefined for a block with no children. */
  isExpanded: boolean | undefined;
}

/** The rows that show. */
export function listRows(order: Tree['order'], expanded: ReadonlySet<string>): Row[] {
  const rows: Row[] = [];
  function visit(parent: string | null, level: number) {
    for (const id of order.get(parent) ?? []) {
      const isExpanded = order.has(id) ? expanded.has(id) : undefined;
      rows.push({ id, level, isExpanded });
      if (isExpanded) visit(id, level + 1);
    }
  }
  visit(null, 1);
  return rows;
}

/** Makes a row's block the one that commands act on, unless it is among those already. */
export function aimAt(editor: EditorController, clientId: string): void {
  if (!selectedIds(editor.state).includes(clientId)) editor.post.select(wholeBlock(clientId));
}
