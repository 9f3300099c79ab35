'use client';
import { Pin, X } from 'lucide-react';
import { Suspense, useRef, type FocusEvent, type KeyboardEvent, type ReactNode } from 'react';
import { isOwnedBy } from '../../a11y/focus-order.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { isUnhandledEscape } from '../../a11y/unhandled-escape.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { classNames } from '../../components/class-names.js';
import { __, sprintf } from '../../i18n/index.js';
import { Button, Region, Spinner } from '../../index.js';
import { useEditor, useStore } from '../context.js';
import { shareRoom } from '../share-room.js';
import { closeSidebar, leaveSidebar } from './open-sidebar.js';
import { isPinned, sidebarOf } from './sidebar-state.js';

function PinButton({ id }: { id: string }) {
  const editor = useEditor();
  const isOn = useStore(editor.preferences, (preferences) => isPinned(preferences, id));
  return (
    <Button
      size="small"
      icon={Pin}
      label={__('Pin to the header', 'quoin')}
      isPressed={isOn}
      className="quoin-plugin-sidebar__pin"
      onClick={() =>
        editor.prefer({ pinnedSidebars: { ...editor.preferences.get().pinnedSidebars, [id]: !isOn } })
      }
    />
  );
}

interface Props {
  id: string;
  title: string;
  isPinnable: boolean;
  className?: string;
  children?: ReactNode;
}

/** A plugin's sidebar while it is open. */
export function SidebarPanel({ id, title, isPinnable, className, children }: Props) {
  const editor = useEditor();
  const ref = useRef<HTMLElement>(null);

  useClientLayoutEffect(() => {
    const sidebar = sidebarOf(editor);
    const panel = ref.current;
    const body = panel?.closest('.quoin-editor__body');
    if (!panel || !body) return;
    sidebar.panel = panel;
    // A field with autoFocus has it already.
    if (sidebar.isAwaited && !panel.matches(':focus-within')) panel.focus(ringAfterKey());
    sidebar.isAwaited = false;
    const close = () => sidebar.open.set(undefined);
    const stop = shareRoom(editor, body, (ui) => ui.isInspectorOpen || ui.isChecksOpen, close);
    return () => {
      stop();
      if (sidebar.panel === panel) sidebar.panel = null;
    };
  }, [editor]);

  function handleKeyDown(event: KeyboardEvent) {
    if (!isUnhandledEscape(event)) return;
    if (!isOwnedBy(event.currentTarget, event.target as Element)) return;
    event.preventDefault();
    leaveSidebar(editor);
  }

  function handleBlur({ currentTarget, relatedTarget }: FocusEvent) {
    const sidebar = sidebarOf(editor);
    if (relatedTarget && !currentTarget.contains(relatedTarget) && !sidebar.isAwaited) sidebar.opener = null;
  }

  return (
    <Region
      ref={ref}
      as="div"
      role="group"
      label={title}
      // It scrolls, and may hold only text.
      tabIndex={0}
      className="quoin-plugin-sidebar"
      onKeyDown={handleKeyDown}
      onBlur={handleBlur}
    >
      <div className="quoin-plugin-sidebar__top">
        <strong>{title}</strong>
        {isPinnable && <PinButton id={id} />}
        <Button
          size="small"
          icon={X}
          // translators: %s is the title of a plugin's sidebar.
          label={sprintf(__('Close %s', 'quoin'), title)}
          onClick={() => closeSidebar(editor)}
        />
      </div>
      <div className={classNames('quoin-inspector__section', className)}>
        <Suspense fallback={<Spinner />}>{children}</Suspense>
      </div>
    </Region>
  );
}
