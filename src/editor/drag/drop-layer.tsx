'use client';
import { Layers } from 'lucide-react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { Icon } from '../../index.js';
import { getBlockIcon } from '../block-labels.js';
import { nameRun } from '../commands/name-run.js';
import { useEditor, useStore } from '../context.js';
import { getBlock } from '../state/tree.js';
import { dragStore, type Drag } from './drag-session.js';

function DragMarks({ run, x, y, mark }: Drag) {
  const { view, state } = useEditor();

  useClientLayoutEffect(() => {
    // An attribute that React does not own, so that no block renders for a drag.
    const elements = run.map((clientId) => view.elementOf(clientId));
    elements.forEach((element) => element?.setAttribute('data-dragged', ''));
    return () => elements.forEach((element) => element?.removeAttribute('data-dragged'));
  }, [view, run]);

  const scroller = view.content?.parentElement;
  if (!scroller) return null;
  const frame = scroller.getBoundingClientRect();
  const [left, top] = [frame.left + scroller.clientLeft, frame.top + scroller.clientTop];
  const only = run.length === 1 ? getBlock(state.tree, run[0] ?? '') : undefined;
  const { clientWidth: width, clientHeight: height, scrollTop } = scroller;
  return (
    <div aria-hidden className="quoin-drop-layer" style={{ top: scrollTop, width, height }}>
      {mark && (
        <div
          className="quoin-drop-layer__mark"
          data-shape={mark.shape}
          style={{ left: mark.left - left, top: mark.top - top, width: mark.width, height: mark.height }}
        />
      )}
      <div
        className="quoin-ui quoin-drop-layer__chip"
        data-side={x - left > width / 2 ? 'left' : 'right'}
        style={{ left: x - left, top: y - top }}
      >
        <Icon icon={only ? getBlockIcon(state.registry, only.name) : Layers} size={16} />
        <span>{nameRun(state, run)}</span>
      </div>
    </div>
  );
}

/** Shows a drag: what is being carried, and where it would land. */
export function DropLayer() {
  const drag = useStore(dragStore(useEditor()), (current) => current);
  return drag && <DragMarks {...drag} />;
}
