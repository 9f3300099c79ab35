'use client';
import { useEditorState } from '../context.js';
import { BlockView } from './block-view.js';

/** The blocks of one list. It follows only their order, so editing a block does not render it. */
export function BlockList({ parent }: { parent: string | null }) {
  const order = useEditorState(({ tree }) => tree.order.get(parent));
  return order?.map((clientId) => <BlockView key={clientId} clientId={clientId} />);
}
