import type { Mark } from 'prosemirror-model';
import type { EditorState, Transaction } from 'prosemirror-state';
import { createWrapper, LINK } from './format-types.js';
import { changeMarks, formatNameOf, marksAtCaret, nestMark } from './formatting.js';
import type { Wrapper } from './model.js';
import { markOf, schema, wrapperOf } from './schema.js';
import { FORMATS, rangeOf } from './state.js';
import { changeAttributes, type AttributeChanges } from './tag-attributes.js';
import type { FormatType, TextRange } from './types.js';

const isLink = (mark: Mark) => formatNameOf(mark) === LINK;
export const isAnchor = (mark: Mark) => wrapperOf(mark).name === 'a';

/** The link that holds the whole selection, or that the caret touches. */
export function linkAt({
  doc,
  selection,
}: EditorState): (TextRange & { mark: Mark; url: string }) | undefined {
  const { $from, from, to, empty } = selection;
  const mark =
    $from.nodeAfter?.marks.find(isLink) ?? (empty ? $from.nodeBefore?.marks.find(isLink) : undefined);
  if (!mark) return undefined;
  let start = from;
  let end = from;
  for (let node; (node = doc.resolve(start).nodeBefore) && mark.isInSet(node.marks);) start -= node.nodeSize;
  for (let node; (node = doc.resolve(end).nodeAfter) && mark.isInSet(node.marks);) end += node.nodeSize;
  return to <= end ? { start, end, mark, url: wrapperOf(mark).attributes.href ?? '' } : undefined;
}

export const opensInNewTab = (mark: Mark) => wrapperOf(mark).attributes.target === '_blank';

/** A link's `target` and `rel` for a choice of tab. Other words of `rel`, such as `nofollow`, stay. */
function tabAttributes(isNewTab: boolean, rel = ''): AttributeChanges {
  const others = rel.split(/\s+/).filter((word) => word && !/^no(referrer|opener)$/i.test(word));
  const words = isNewTab ? [...others, 'noreferrer', 'noopener'] : others;
  return { target: isNewTab ? '_blank' : undefined, rel: words.join(' ') || undefined };
}

function withAttributes(wrapper: Wrapper, changes: AttributeChanges): Wrapper {
  const { tag, attributes } = changeAttributes(wrapper.open, wrapper.attributes, changes);
  return { ...wrapper, open: tag, attributes };
}

/** Edits the link at the selection, or makes one. At a bare caret it inserts `text` as the link. */
export function setLink(
  state: EditorState,
  format: FormatType,
  url: string,
  text = url,
  isNewTab?: boolean,
): Transaction {
  const link = linkAt(state);
  const changesTab = isNewTab !== undefined && isNewTab !== Boolean(link && opensInNewTab(link.mark));
  const tab = changesTab ? tabAttributes(isNewTab, link && wrapperOf(link.mark).attributes.rel) : {};
  if (link?.url === url && !changesTab) return state.tr;
  if (link) {
    const edited = markOf(withAttributes(wrapperOf(link.mark), { href: url, ...tab }));
    return changeMarks(state, link, (marks) => marks.map((mark) => (mark.eq(link.mark) ? edited : mark)));
  }
  const range = rangeOf(state);
  const mark = markOf(withAttributes(createWrapper(format, { href: url }), tab));
  const wrap = (marks: readonly Mark[]) =>
    nestMark(
      state.doc,
      range,
      mark,
      marks.filter((other) => !isAnchor(other)),
    );
  if (!state.selection.empty) return changeMarks(state, range, wrap);
  return state.tr
    .replaceSelectionWith(schema.text(text, wrap(marksAtCaret(state))), false)
    .setMeta(FORMATS, 'inserts');
}

/** Takes off the whole of the link at the selection, or else any links within it. */
export function removeLink(state: EditorState): Transaction {
  return changeMarks(state, linkAt(state) ?? rangeOf(state), (marks) =>
    marks.filter((mark) => !isLink(mark)),
  );
}

/** Has what is typed at either end of a link fall outside it. */
export function stepOutOfLink(state: EditorState): EditorState {
  const { $from, empty } = state.selection;
  const mark = empty && !state.storedMarks && $from.marks().find(isAnchor);
  if (!mark || [$from.nodeBefore, $from.nodeAfter].every((node) => node && mark.isInSet(node.marks)))
    return state;
  return state.apply(state.tr.setStoredMarks($from.marks().slice(0, $from.marks().indexOf(mark))));
}
