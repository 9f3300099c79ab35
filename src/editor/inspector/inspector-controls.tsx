'use client';
import type { ReactNode } from 'react';
import { onePer } from '../../blocks/get-or-make.js';
import { own } from '../../blocks/json-value.js';
import { __ } from '../../i18n/index.js';
import { Fill } from '../../index.js';
import { useBlockFacts } from '../canvas/block-facts.js';
import { BlockContext, useClientId, useEditor } from '../context.js';
import type { EditorController } from '../controller.js';
import { ErrorBoundary } from '../error-boundary.js';

export type PanelName = 'color' | 'typography' | 'dimensions' | 'border' | 'layout' | 'advanced';

type Group = PanelName | 'content' | 'settings' | 'styles';

/** The name of each group's slot, which no other editor on the page shares. */
export const slotsOf = /* @__PURE__ */ onePer((editor: EditorController) => ({
  content: Symbol('content'),
  settings: editor.outlets.inspector,
  styles: Symbol('styles'),
  color: Symbol('color'),
  typography: Symbol('typography'),
  dimensions: Symbol('dimensions'),
  border: Symbol('border'),
  layout: Symbol('layout'),
  advanced: Symbol('advanced'),
}));

export interface InspectorControlsProps {
  /**
   * Where they go: with the block's settings, after its styles, or in one of the panels. `content` comes before the
   * settings, and alone shows under a `contentOnly` lock. Default: "settings".
   */
  group?: Group | 'default';
  /** The controls, which show while the block is selected. */
  children?: ReactNode;
}

const renderFailure = () => (
  <p className="quoin-inspector__failure">{__('These settings could not be shown.', 'quoin')}</p>
);

/** Adds settings to the inspector while its block is selected. */
export function InspectorControls({ group = 'settings', children }: InspectorControlsProps) {
  const clientId = useClientId('InspectorControls');
  const names = slotsOf(useEditor());
  if (useBlockFacts()?.isSelected === false) return null;
  // Gutenberg has more groups. Their controls must still be within reach.
  const name = own<symbol>(names, group) ?? names.settings;
  const content = (
    <BlockContext.Provider value={clientId}>
      <ErrorBoundary fallback={renderFailure} resetKey={children}>
        {children}
      </ErrorBoundary>
    </BlockContext.Provider>
  );
  const standsAlone = [names.content, names.settings, names.styles].includes(name);
  return (
    <Fill name={name}>
      {standsAlone ? <div className="quoin-inspector__section">{content}</div> : content}
    </Fill>
  );
}

/** Adds settings to the inspector's Advanced panel while its block is selected. */
export function InspectorAdvancedControls({ children }: Pick<InspectorControlsProps, 'children'>) {
  return <InspectorControls group="advanced">{children}</InspectorControls>;
}
