'use client';
import type { ReactNode } from 'react';
import { __ } from '../i18n/index.js';
import { Fill, Slot } from '../index.js';
import { BlockContext, useClientId, useEditor, useIsSelected } from './context.js';
import type { EditorController } from './controller.js';
import { ErrorBoundary } from './error-boundary.js';

type OutletName = keyof EditorController['outlets'];

/** Shows what the selected block has sent here. Events from a portal would miss the toolbar's own handlers. */
export function Outlet({ name }: { name: OutletName }) {
  return <Slot name={useEditor().outlets[name]} />;
}

function BlockFill({
  name,
  clientId,
  children,
}: {
  name: OutletName;
  clientId: string;
  children: ReactNode;
}) {
  const fallback = name === 'inspector' && (
    <p className="quoin-inspector__note">{__('These settings could not be shown.', 'quoin')}</p>
  );
  return (
    <Fill name={useEditor().outlets[name]}>
      <BlockContext.Provider value={clientId}>
        <ErrorBoundary fallback={() => fallback} resetKey={children}>
          {children}
        </ErrorBoundary>
      </BlockContext.Provider>
    </Fill>
  );
}

export { BlockControls, type BlockControlsProps } from './toolbar/block-controls.js';

export { InspectorControls, type InspectorControlsProps } from './inspector/inspector-controls.js';
