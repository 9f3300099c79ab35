'use client';
import type { ReactNode } from 'react';
import { BlockView } from '../../editor/canvas/block-view.js';
import { StaticContainer } from '../../editor/canvas/static-block.js';
import { useEditorState } from '../../editor/context.js';

/** HTML that has blocks in the middle of it is only shown round them, as its text does not record where they stand. */
export function UnlessContainer({ clientId, children }: { clientId: string; children: ReactNode }) {
  const order = useEditorState(({ tree }) => tree.order.get(clientId));
  if (!order) return children;
  return (
    <StaticContainer>
      {order.map((child) => (
        <BlockView key={child} clientId={child} />
      ))}
    </StaticContainer>
  );
}
