'use client';
import { Fragment, useId, type ReactNode } from 'react';
import { useClientLayoutEffect } from '../a11y/use-client-layout-effect.js';
import { __ } from '../i18n/index.js';
import { ToolbarGroup } from '../index.js';
import { BlockContext, useClientId, useEditor, useIsSelected, useStore } from './context.js';
import type { EditorController } from './controller.js';
import { ErrorBoundary } from './error-boundary.js';

type OutletName = keyof EditorController['outlets'];

/** Shows what the selected block has sent here. Events from a portal would miss the toolbar's own handlers. */
export function Outlet({ name }: { name: OutletName }) {
  const fills = useStore(useEditor().outlets[name], (all) => all);
  return [...fills].map(([id, content]) => <Fragment key={id}>{content}</Fragment>);
}

function Fill({ name, clientId, children }: { name: OutletName; clientId: string; children: ReactNode }) {
  const outlet = useEditor().outlets[name];
  const id = useId();

  useClientLayoutEffect(() => {
    const fallback = name === 'inspector' && (
      <p className="quoin-inspector__note">{__('These settings could not be shown.', 'quoin')}</p>
    );
    const content = (
      <BlockContext.Provider value={clientId}>
        <ErrorBoundary fallback={() => fallback} resetKey={children}>
          {children}
        </ErrorBoundary>
      </BlockContext.Provider>
    );
    outlet.set(new Map(outlet.get()).set(id, content));
  }, [outlet, name, id, clientId, children]);

  useClientLayoutEffect(
    () => () => outlet.set(new Map([...outlet.get()].filter(([other]) => other !== id))),
    [outlet, id],
  );
  return null;
}

export interface BlockControlsProps {
  /** Puts the children in a toolbar group of their own. Default: none, so they bring their own `ToolbarGroup`. */
  group?: 'default' | 'block' | 'inline' | 'other';
  children?: ReactNode;
}

/** Adds controls to the block toolbar while its block is selected. */
export function BlockControls({ group = 'default', children }: BlockControlsProps) {
  const clientId = useClientId('BlockControls');
  if (!useIsSelected(clientId)) return null;
  return (
    <Fill name="toolbar" clientId={clientId}>
      {group === 'default' ? children : <ToolbarGroup>{children}</ToolbarGroup>}
    </Fill>
  );
}

export interface InspectorControlsProps {
  children?: ReactNode;
}

/** Adds settings to the inspector while its block is selected. */
export function InspectorControls({ children }: InspectorControlsProps) {
  const clientId = useClientId('InspectorControls');
  if (!useIsSelected(clientId)) return null;
  return (
    <Fill name="inspector" clientId={clientId}>
      <div className="quoin-inspector__section">{children}</div>
    </Fill>
  );
}
