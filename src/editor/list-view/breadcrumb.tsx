'use client';
import { __, sprintf } from '../../i18n/index.js';
import { Breadcrumbs, Region } from '../../index.js';
import { nameRun } from '../commands/name-run.js';
import { useEditor, useEditorState } from '../context.js';
import { BlockIssues } from '../deferred/parts.js';
import type { EditorState } from '../state/editor-state.js';
import { getSelectedBlocks, wholeBlock } from '../state/selection.js';
import { getAncestors } from '../state/tree.js';
import { nameBlock } from './block-name.js';

type Crumb = [clientId: string | null, title: string];

function getCrumbs(state: EditorState): Crumb[] {
  const { registry, tree } = state;
  const selected = getSelectedBlocks(state);
  const [first] = selected;
  const path = first ? [...getAncestors(tree, first.clientId), first] : [];
  const crumbs = path.map((block): Crumb => [block.clientId, nameBlock(registry, block).title]);
  const ids = selected.map(({ clientId }) => clientId);
  if (first && ids.length > 1) crumbs.splice(-1, 1, [first.clientId, nameRun(state, ids)]);
  return [[null, __('Document', 'quoin')], ...crumbs];
}

/** The blocks that the selection is inside, each of which can be selected from here. */
export function BlockBreadcrumb() {
  const editor = useEditor();
  // As text, so that typing does not render it again.
  const crumbs = JSON.parse(useEditorState((state) => JSON.stringify(getCrumbs(state)))) as Crumb[];

  function goTo(clientId: string | null) {
    if (clientId) return void editor.edit({ steps: [], selection: wholeBlock(clientId) });
    editor.view.content?.ownerDocument.getSelection()?.removeAllRanges();
    editor.view.content?.focus({ preventScroll: true });
    editor.post.select(null);
  }

  const items = crumbs.map(([clientId, label], index) => ({
    label,
    // translators: %s is a block's title, or "Document".
    'aria-label': sprintf(__('Go up to %s', 'quoin'), label),
    onClick: index < crumbs.length - 1 ? () => goTo(clientId) : undefined,
  }));

  return (
    <Region as="div" role="group" label={__('Block breadcrumb', 'quoin')} className="quoin-breadcrumb">
      <Breadcrumbs as="div" current="location" items={items} />
      <BlockIssues />
    </Region>
  );
}
