import type { HtmlElement } from '../../blocks/html/nodes.js';
import { messageOf } from '../../blocks/message-of.js';
import type { Fix } from '../../checks/index.js';
import { __, _n, sprintf } from '../../i18n/index.js';
import { speak } from '../../index.js';
import { textLength } from '../../rich-text/parse.js';
import type { EditorController } from '../controller.js';
import { mayBeOrca } from '../../a11y/orca.js';
import { leaveForCanvas } from '../list-view/list-focus.js';
import { removeBlocks, replaceBlocks } from '../state/block-edits.js';
import { caretIn, rangeIn, wholeBlock, type Selection } from '../state/selection.js';
import { textOf } from '../state/text-blocks.js';
import { getAncestors, getBlock } from '../state/tree.js';
import { openChecks } from './open-checks.js';
import { watcherOf, type Issue } from './watcher.js';

/** The words at fault if a field has them, else the block. */
function selectionFor({ view, state }: EditorController, issue: Issue): Selection {
  const { block } = issue;
  const element = issue.element as HtmlElement | undefined;
  const { clientId, attributes } = getBlock(state.tree, block.clientId) ?? block;
  const fields = view.fieldsOf(clientId);
  const html = element?.html.slice(element.start, element.end) ?? '';
  for (const { identifier, handle } of element ? fields : []) {
    const value = attributes[identifier];
    // A table's cells are fields with no attribute of their own.
    const text = typeof value === 'string' ? value : (handle.element?.innerHTML ?? '');
    if (!text.includes(html)) continue;
    const exact = (element?.start ?? 0) - (element?.html.indexOf(text) ?? 0);
    const at = exact >= 0 && text.startsWith(html, exact) ? exact : text.indexOf(html);
    // The letter keeps a space at the end from being trimmed.
    const offsetOf = (index: number) => textLength(`${text.slice(0, index)}x`) - 1;
    return rangeIn(clientId, identifier, { start: offsetOf(at), end: offsetOf(at + html.length) });
  }
  const isText = textOf(state.registry, block) !== undefined || block.name === 'core/button';
  return isText && fields.length > 0 ? caretIn(clientId, 0) : wholeBlock(clientId);
}

export function goToIssue(editor: EditorController, issue: Issue): void {
  const { view, state } = editor;
  const { clientId } = issue.block;
  if (!state.tree.places.has(clientId)) return openChecks(editor);
  // Blocks inside one that cannot be edited are drawn as a part of it.
  const shown = [...getAncestors(state.tree, clientId), issue.block].findLast((one) =>
    view.elementOf(one.clientId),
  );
  if (!shown) return;
  view.elementOf(shown.clientId)?.scrollIntoView?.({ block: 'center' });
  editor.setUi({ isSelecting: false });
  editor.post.select(shown === issue.block ? selectionFor(editor, issue) : wholeBlock(shown.clientId));
  leaveForCanvas(editor);
}

/** Makes a fix as one undo step, and takes focus to the issue that comes next. */
export function applyFix(editor: EditorController, shown: Issue, { label }: Fix, text = ''): void {
  const watcher = watcherOf(editor);
  // What is on show may be a pause behind the post, and its fix would then undo the latest typing.
  const { issues } = watcher.flush();
  const like = issues.filter(
    ({ rule, block }) => rule === shown.rule && block.clientId === shown.block.clientId,
  );
  const { key } = (like.length === 1 && like[0]) || shown;
  const index = issues.findIndex((issue) => issue.key === key);
  const issue = issues[index];
  const fix = issue?.fixes.find((one) => one.label === label);
  // Focus stays with the issue if the fix comes to nothing.
  watcher.visit.set({ key });
  if (!issue || !fix)
    return editor.notify(__('The block has changed, so that fix no longer applies.', 'quoin'));
  try {
    const blocks = [fix.apply(text)].flat();
    if (!blocks.every((block) => typeof block?.clientId === 'string'))
      throw new TypeError('"apply" must give a block, or an array of blocks.');
    const { state } = editor;
    const { clientId } = issue.block;
    const edit = blocks.length ? replaceBlocks(state, clientId, blocks) : removeBlocks(state, clientId);
    if (!editor.post.dispatch(edit)) return;
  } catch (error) {
    // translators: %s is an error message.
    return editor.notify(sprintf(__('The fix failed. %s', 'quoin'), messageOf(error)));
  }

  const left = watcher.flush().issues;
  const next = left[index] ?? left.at(-1);
  watcher.visit.set({ key: next?.key });
  // New alt text may be filler too, and a new link text as vague as the old.
  const outcome =
    left.length >= issues.length && left[index]?.block.clientId === issue.block.clientId
      ? __('Changed, but the block still has an issue.', 'quoin')
      : // translators: %s is a problem, such as "Heading is empty".
        sprintf(__('Fixed: %s.', 'quoin'), issue.title);
  // translators: %d is a number of accessibility problems.
  const rest = sprintf(_n('%d issue left.', '%d issues left.', left.length, 'quoin'), left.length);
  // Orca says nothing of where focus goes from a button that has been removed.
  const arrival = next && mayBeOrca() ? ` ${next.title}` : '';
  speak(`${outcome} ${left.length > 0 ? rest : __('No issues left.', 'quoin')}${arrival}`);
}
