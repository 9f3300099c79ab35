'use client';
import type { ReactNode } from 'react';
import { Fill, ToolbarButton, ToolbarGroup, type IconSource } from '../../index.js';
import { useBlockFacts } from '../canvas/block-facts.js';
import { BlockContext, useBlockState, useClientId, useEditor } from '../context.js';
import type { EditorController } from '../controller.js';
import { ErrorBoundary } from '../error-boundary.js';
import { isContentOnly } from '../state/rules.js';

export type ControlGroup = 'block' | 'inline' | 'other' | 'parent' | 'default';

const slots = new WeakMap<EditorController, Partial<Record<ControlGroup, symbol>>>();

export function slotName(editor: EditorController, group: ControlGroup): symbol {
  const names = slots.get(editor) ?? { default: editor.outlets.toolbar };
  slots.set(editor, names);
  return (names[group] ??= Symbol(group));
}

/** A toolbar button as data. */
export interface BlockControl {
  /** Its name, which is also its text if it has no icon. */
  title: string;
  /** Shown in place of its text. Default: none. */
  icon?: IconSource;
  /** Called when it is pressed. */
  onClick?: () => void;
  /** Makes it a toggle, and says whether it is on. */
  isActive?: boolean;
  /** Turns it off. Default: false. */
  isDisabled?: boolean;
}

export interface BlockControlsProps {
  /**
   * The part of the toolbar, which are in this order. `parent` shows only while a direct child is selected. In
   * `default`, children bring their own `ToolbarGroup`. Under a `contentOnly` lock, only `inline` and `other` show.
   * Default: `default`.
   */
  group?: 'block' | 'inline' | 'other' | 'parent' | 'default';
  /** Buttons as data, in one list or several. They come before any children. Default: none. */
  controls?: readonly BlockControl[] | readonly (readonly BlockControl[])[];
  /** Also shows the controls, in the `parent` group, while a direct child is selected. Default: false. */
  shareWithChildBlocks?: boolean;
  /** The toolbar's items. */
  children?: ReactNode;
}

function renderControl({ title, icon, onClick, isActive, isDisabled }: BlockControl, index: number) {
  const content = icon ? { icon, label: title } : { children: title };
  return (
    <ToolbarButton
      key={index}
      {...content}
      isPressed={isActive}
      disabled={isDisabled}
      onClick={() => onClick?.()}
    />
  );
}

function Controls({
  controls = [],
  isGrouped,
}: Pick<BlockControlsProps, 'controls'> & { isGrouped: boolean }) {
  const entries: readonly (BlockControl | readonly BlockControl[])[] = controls;
  const lists = entries.some(Array.isArray) ? entries.map((entry) => [entry].flat()) : [entries.flat()];
  if (isGrouped) return lists.flat().map(renderControl);
  return lists.map(
    (list, index) => list.length > 0 && <ToolbarGroup key={index}>{list.map(renderControl)}</ToolbarGroup>,
  );
}

function SentControls({
  group = 'default',
  controls,
  shareWithChildBlocks = false,
  children,
}: BlockControlsProps) {
  const clientId = useClientId('BlockControls');
  const editor = useEditor();
  const shownIn = useBlockState(clientId, (state) => {
    const { tree, selection } = state;
    if (!selection) return undefined;
    const ends = [selection.start.clientId, selection.end.clientId];
    const isOwn = group !== 'parent' && ends.every((id) => id === clientId);
    const isShared = shareWithChildBlocks || group === 'parent';
    if (!isOwn && !(isShared && ends.every((id) => tree.places.get(id)?.parent === clientId)))
      return undefined;
    if (group !== 'inline' && group !== 'other' && isContentOnly(state, clientId)) return undefined;
    return isOwn ? group : 'parent';
  });
  if (!shownIn) return null;
  return (
    <Fill key={shownIn} name={slotName(editor, shownIn)}>
      <BlockContext.Provider value={clientId}>
        <ErrorBoundary fallback={() => null} resetKey={children}>
          <Controls controls={controls} isGrouped={shownIn !== 'default'} />
          {children}
        </ErrorBoundary>
      </BlockContext.Provider>
    </Fill>
  );
}

/** Adds controls to the block toolbar while its block is selected. */
export function BlockControls(props: BlockControlsProps) {
  return useBlockFacts()?.isNearSelection === false ? null : <SentControls {...props} />;
}
