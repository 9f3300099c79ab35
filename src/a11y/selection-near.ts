/** The selection to change, for something in or near a node. In Chromium, only a shadow root's own reaches inside it. */
export function selectionNear(node: Element): Selection | null {
  const root = node.getRootNode() as Partial<Pick<Document, 'getSelection'>>;
  return root.getSelection?.() ?? node.ownerDocument.getSelection();
}

export interface SelectionEnds {
  anchor: [Node, number];
  /** The end that moves. */
  head: [Node, number];
}

function composedRange(selection: Selection, root: ShadowRoot): StaticRange | undefined {
  try {
    return selection.getComposedRanges?.({ shadowRoots: [root] })[0];
  } catch {
    // Safari 17 takes the root itself.
    return selection.getComposedRanges(root as GetComposedRangesOptions)[0];
  }
}

/** The ends of the selection, if both are within an element. */
export function selectionWithin(element: Element): SelectionEnds | undefined {
  const selection = selectionNear(element);
  if (!selection?.anchorNode || !selection.focusNode) return undefined;
  let anchor: [Node, number] = [selection.anchorNode, selection.anchorOffset];
  let head: [Node, number] = [selection.focusNode, selection.focusOffset];
  const root = element.getRootNode();
  // Safari gives the place of the host for a selection inside a shadow root, unless it is shown the root.
  const range = 'host' in root && !root.contains(anchor[0]) && composedRange(selection, root as ShadowRoot);
  if (range) {
    anchor = [range.startContainer, range.startOffset];
    head = [range.endContainer, range.endOffset];
    if (selection.direction === 'backward') [anchor, head] = [head, anchor];
  }
  return element.contains(anchor[0]) && element.contains(head[0]) ? { anchor, head } : undefined;
}
