'use client';
import { Layers } from 'lucide-react';
import { useMemo } from 'react';
import { __, _n, sprintf } from '../../i18n/index.js';
import { Icon } from '../../index.js';
import { getBlockIcon, getBlockTitle } from '../block-labels.js';
import { useEditor, useEditorState } from '../context.js';
import { getSelectedBlocks } from '../state/selection.js';

/** How many blocks are selected, and of which types. */
export function SelectionSummary() {
  const { registry } = useEditor().state;
  const tree = useEditorState((state) => state.tree);
  const selection = useEditorState((state) => state.selection);
  const { total, counts } = useMemo(() => {
    const blocks = getSelectedBlocks({ tree, selection });
    const byName = new Map<string, number>();
    for (const { name } of blocks) byName.set(name, (byName.get(name) ?? 0) + 1);
    return { total: blocks.length, counts: [...byName] };
  }, [tree, selection]);

  return (
    <>
      <div className="quoin-inspector__card">
        <Icon icon={Layers} />
        {/* translators: %d is a number of blocks. */}
        <strong>{sprintf(_n('%d block', '%d blocks', total, 'quoin'), total)}</strong>
        <p>{__('Select one block to change its settings.', 'quoin')}</p>
      </div>
      <dl className="quoin-inspector__section quoin-inspector__hints">
        {counts.map(([name, count]) => (
          <div key={name}>
            <dt>
              <Icon icon={getBlockIcon(registry, name)} />
              <span>{getBlockTitle(registry, name)}</span>
            </dt>
            <dd>{count}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}
