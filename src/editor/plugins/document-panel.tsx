'use client';
import { Suspense, type KeyboardEvent, type ReactNode } from 'react';
import { isField } from '../../a11y/caret-keys.js';
import { isOwnedBy } from '../../a11y/focus-order.js';
import { own } from '../../blocks/json-value.js';
import { classNames } from '../../components/class-names.js';
import { matchesShortcut, PanelBody, Spinner, type IconSource } from '../../index.js';
import { focusSelection } from '../canvas/focus-selection.js';
import { getCommand } from '../commands/table.js';
import { useEditor, useStore } from '../context.js';
import { Contained } from './containment.js';
import { useFill } from './fills.js';
import { useFillId } from './plugin-context.js';
import { useFillIcon, useProjection } from './projection.js';

export interface PluginDocumentSettingPanelProps {
  /** What identifies it within its plugin. The preferences remember by this whether it is open. */
  name: string;
  /** Its heading, which opens and closes it. Default: none, and it is always open. */
  title?: string;
  /** An icon before the title. Default: the plugin's. */
  icon?: IconSource;
  /** A class for the panel. Default: none. */
  className?: string;
  /** The panel's content. */
  children?: ReactNode;
}

function DocumentPanel({ name, title, icon, className, children }: PluginDocumentSettingPanelProps) {
  const editor = useEditor();
  const id = useFillId('PluginDocumentSettingPanel', name);
  const isOpen = useStore(editor.preferences, ({ openPanels }) => own(openPanels, id) ?? true);

  // React's events go up through the plugin, so the inspector never hears them.
  function handleKeyDown(event: KeyboardEvent) {
    const target = event.target as Element;
    if (event.defaultPrevented || event.nativeEvent.isComposing || !isOwnedBy(event.currentTarget, target))
      return;
    if (event.key === 'Escape') {
      event.preventDefault();
      return focusSelection(editor);
    }
    // Unlike a block's setting, a plugin's field is not in the post's history, so it keeps the browser's undo.
    const historyKeys = isField(target)
      ? ['undo', 'redo'].flatMap((one) => getCommand(editor, one).keys)
      : [];
    if (historyKeys.some((keys) => matchesShortcut(event, keys))) event.stopPropagation();
  }

  const [outlet, portals] = useProjection(
    'div',
    <PanelBody
      title={title}
      icon={useFillIcon(icon)}
      opened={isOpen}
      className={classNames('quoin-plugin-panel', className)}
      onToggle={(opened) =>
        editor.prefer({ openPanels: { ...editor.preferences.get().openPanels, [id]: opened } })
      }
      onKeyDown={handleKeyDown}
    >
      <Suspense fallback={<Spinner />}>{children}</Suspense>
    </PanelBody>,
  );
  useFill('panels', outlet);
  return portals;
}

/** Adds a panel to the settings of the post as a whole, which get a tab beside those of the block. */
export function PluginDocumentSettingPanel(props: PluginDocumentSettingPanelProps) {
  return (
    <Contained title={props.title}>
      <DocumentPanel {...props} />
    </Contained>
  );
}
