import type { Block } from '../../blocks/index.js';
import { replaceBlocks, type Edit } from '../../editor/state/block-edits.js';
import type { EditorState } from '../../editor/state/editor-state.js';
import { caretIn, END } from '../../editor/state/selection.js';
import { createParagraph, withAttributes } from '../../editor/state/text-blocks.js';
import { getBlock, getSibling } from '../../editor/state/tree.js';
import { textLength } from '../../rich-text/parse.js';
import { joinHtml } from '../../rich-text/serialize.js';
import { linkOf, NO_LINK } from './link.js';

// A button has no `merge` or `splitting`: as running text it would lose its link when joined, and share it when split.

const textOf = ({ attributes }: Block) => String(attributes.text ?? '');

/** Takes a button out of its row and starts a paragraph after the row, or in its place if nothing is left. */
function leaveRow({ tree, registry }: EditorState, clientId: string): Edit {
  const place = tree.places.get(clientId);
  const [paragraph] = createParagraph(registry);
  if (!place || !paragraph) return undefined;
  const selection = caretIn(paragraph.clientId, 0);
  const isInRow = getBlock(tree, place.parent ?? '')?.name === 'core/buttons';
  const row = (isInRow && tree.places.get(place.parent ?? '')) || place;
  if (row === place || (place.index === 0 && !getSibling(tree, clientId, 1)))
    return { steps: [{ ...row, remove: 1, insert: [paragraph] }], selection };
  const steps = [
    { ...place, remove: 1, insert: [] },
    { ...row, index: row.index + 1, remove: 0, insert: [paragraph] },
  ];
  return { steps, selection };
}

/** Enter. The new button looks like this one and has no link. An empty button at the end of the row ends the row. */
export function splitButton(state: EditorState, clientId: string, [before, after]: [string, string]): Edit {
  const block = getBlock(state.tree, clientId);
  if (!block) return undefined;
  if (!block.attributes.text && !getSibling(state.tree, clientId, 1)) return leaveRow(state, clientId);
  const twin = (text: string) =>
    state.registry.createBlock(block.name, {
      ...block.attributes,
      ...NO_LINK,
      text,
      title: undefined,
      anchor: undefined,
      lock: undefined,
      metadata: undefined,
    });
  if (after && !before)
    return replaceBlocks(
      state,
      clientId,
      [twin(''), withAttributes(block, { text: after })],
      caretIn(clientId, 0),
    );
  const next = twin(after);
  return replaceBlocks(
    state,
    clientId,
    [withAttributes(block, { text: before }), next],
    caretIn(next.clientId, 0),
  );
}

/** Backspace at the start of a button, or Delete at its end if `forward`. */
export function joinButtons(state: EditorState, clientId: string, forward: boolean): Edit {
  const { tree } = state;
  const block = getBlock(tree, clientId);
  const neighbour = getSibling(tree, clientId, forward ? 1 : -1);
  if (!block) return undefined;
  if (!neighbour) {
    if (forward || textOf(block)) return undefined;
    const next = getSibling(tree, clientId, 1);
    return next ? replaceBlocks(state, clientId, [], caretIn(next.clientId, 0)) : leaveRow(state, clientId);
  }

  const across = caretIn(neighbour.clientId, forward ? 0 : END);
  if (!textOf(block)) return replaceBlocks(state, clientId, [], across);
  if (neighbour.name !== block.name) return { steps: [], selection: across };
  if (!textOf(neighbour)) return replaceBlocks(state, neighbour.clientId, []);

  const [first, second] = forward ? [block, neighbour] : [neighbour, block];
  const [ownUrl, otherUrl] = [first.attributes.url, second.attributes.url];
  const place = tree.places.get(first.clientId);
  // One button cannot lead to two places, so only the caret goes across.
  if (!place || (ownUrl && otherUrl && ownUrl !== otherUrl)) return { steps: [], selection: across };
  const joined = withAttributes(first, {
    ...(!ownUrl && linkOf(second.attributes)),
    text: joinHtml(textOf(first), textOf(second)),
  });
  return {
    steps: [{ ...place, remove: 2, insert: [joined] }],
    selection: caretIn(first.clientId, textLength(textOf(first))),
  };
}
