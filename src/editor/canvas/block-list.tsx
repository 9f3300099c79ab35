'use client';
import { memo, useState, type ComponentType } from 'react';
import { useBlockState, useEditor } from '../context.js';
import { arrange, type Arrangement } from '../state/runs.js';
import { selectedIds } from '../state/selection.js';
import { BlockView } from './block-view.js';
import { RunBox } from './run.js';

const NONE: readonly string[] = [];

interface BlocksProps {
  ids: readonly string[];
  /** The classes that lay out a list whose blocks are stacked. Only such a list is put in runs. */
  runClassName?: string;
  isFirst?: boolean;
  isLast?: boolean;
}

function useArrangement(ids: readonly string[], hasRuns: boolean): Arrangement {
  const { state } = useEditor();
  const make = (previous: Arrangement) => ({
    ids,
    hasRuns,
    items: hasRuns ? arrange(previous, ids, selectedIds(state)) : ids,
  });
  const [kept, setKept] = useState(() => make(NONE));
  if (kept.ids === ids && kept.hasRuns === hasRuns) return kept.items;
  const next = make(kept.items);
  setKept(next);
  return next.items;
}

const Blocks: ComponentType<BlocksProps> = /* @__PURE__ */ memo(function ArrangedBlocks({
  ids,
  runClassName,
  isFirst = true,
  isLast = true,
}: BlocksProps) {
  return useArrangement(ids, runClassName !== undefined).map((item, index, { length }) => {
    if (typeof item === 'string') return <BlockView key={item} clientId={item} />;
    const place = { isFirst: isFirst && index === 0, isLast: isLast && index === length - 1 };
    return (
      <RunBox key={item.key} length={item.ids.length} className={runClassName ?? ''} {...place}>
        <Blocks ids={item.ids} runClassName={runClassName} {...place} />
      </RunBox>
    );
  });
});

/** The blocks of one list. It follows only their order, so editing a block does not render it. */
export function BlockList({ parent, runClassName }: { parent: string | null; runClassName?: string }) {
  const ids = useBlockState(parent, ({ tree }) => tree.order.get(parent) ?? NONE);
  return <Blocks ids={ids} runClassName={runClassName} />;
}
