// Formats over text that spans fields, or over whole blocks.
import type { Block } from '../../blocks/index.js';
import { activeFormats, setFormat } from '../../rich-text/formatting.js';
import { htmlOf } from '../../rich-text/state.js';
import type { FormatType } from '../../rich-text/types.js';
import { replaceBlocks, type Edit } from './block-edits.js';
import type { EditorState } from './editor-state.js';
import { isWholeBlocks, survey, type Stretch } from './range-edits.js';
import { isSameList } from './same-list.js';
import { END, getSelectedBlocks, selectedIds } from './selection.js';
import { openText, textsOf, withTexts } from './texts.js';

export type SelectedText = Stretch & { clientId: string };

/** Each text that has something selected in it, and the blocks that are selected wholly. */
export function findSelectedTexts(state: EditorState): { texts: SelectedText[]; wholes: Block[] } {
  const { registry, selection } = state;
  const found = selection && !isWholeBlocks(selection) ? survey(state, selection) : undefined;
  const texts: SelectedText[] = [];
  const wholes: Block[] = [];
  function visit(block: Block) {
    const { clientId } = block;
    const isWhole = isWholeBlocks(selection) || found?.within.has(clientId);
    if (isWhole) wholes.push(block);
    const stretches = isWhole
      ? textsOf(registry, block).map((text) => ({ text, from: 0, to: text.html ? END : 0 }))
      : (found?.stretches.get(clientId) ?? []);
    for (const stretch of stretches) if (stretch.from < stretch.to) texts.push({ ...stretch, clientId });
    block.innerBlocks.forEach(visit);
  }
  getSelectedBlocks(state).forEach(visit);
  return { texts, wholes };
}

const open = ({ text, from, to }: Stretch) => openText(text, from, to);

export function hasFormat(text: SelectedText, name: string): boolean {
  const opened = open(text);
  return opened.selection.empty || activeFormats(opened).includes(name);
}

/** Applies a format to selected texts, or takes it off. The selection stays. */
export function formatTexts(
  state: EditorState,
  texts: readonly SelectedText[],
  format: FormatType,
  isOn: boolean,
): Edit {
  const changes = new Map<string, [field: string, html: string][]>();
  for (const one of texts) {
    const opened = open(one);
    const own = changes.get(one.clientId) ?? [];
    own.push([one.text.field, htmlOf(opened.apply(setFormat(opened, format, isOn)))]);
    changes.set(one.clientId, own);
  }
  function change(block: Block): Block {
    const changed = withTexts(state.registry, block, changes.get(block.clientId) ?? []);
    const innerBlocks = block.innerBlocks.map(change);
    return isSameList(innerBlocks, block.innerBlocks) ? changed : { ...changed, innerBlocks };
  }
  const blocks = getSelectedBlocks(state);
  const changed = blocks.map(change);
  return isSameList(changed, blocks) ? undefined : replaceBlocks(state, selectedIds(state), changed);
}
