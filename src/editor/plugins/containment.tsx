'use client';
import { Suspense, useContext, useEffect, useMemo, useRef, type ReactNode } from 'react';
import { useLatest } from '../../a11y/use-latest.js';
import { __, sprintf } from '../../i18n/index.js';
import { useEditor } from '../context.js';
import { ErrorBoundary } from '../error-boundary.js';
import { OwnerContext, type Owner } from './plugin-context.js';

function Failure({ owner }: { owner: Owner | null }) {
  useEffect(() => owner?.tell(), [owner]);
  return null;
}

interface BoundaryProps {
  owner: Owner | null;
  /** The children are tried again when this changes. */
  resetKey?: unknown;
  children: ReactNode;
}

/** Shows nothing in place of an owner's code that throws, or that is still loading. React logs the error. */
export function OwnerBoundary({ owner, resetKey, children }: BoundaryProps) {
  return (
    <ErrorBoundary resetKey={resetKey} fallback={() => <Failure owner={owner} />}>
      <Suspense>{children}</Suspense>
    </ErrorBoundary>
  );
}

function describeFailure(plugin: string | undefined, title: unknown): string {
  // translators: %s is a plugin's name, such as word-count.
  if (plugin) return sprintf(__('The plugin “%s” has failed. You can carry on editing.', 'quoin'), plugin);
  if (typeof title !== 'string' || title === '')
    return __('An addition to the editor has failed. You can carry on editing.', 'quoin');
  // translators: %s is the title of a sidebar, a panel or a menu item.
  return sprintf(__('“%s” has failed. You can carry on editing.', 'quoin'), title);
}

interface OwnedProps extends Omit<Owner, 'tell'>, Omit<BoundaryProps, 'owner'> {
  /** What to call an owner that is not a plugin. */
  title?: unknown;
  /** Whether the owner has left. If it comes back and fails, that is news. */
  isGone?: boolean;
}

/** Keeps one owner's faults from the editor and from other owners. */
export function Owned({ plugin, icon, title, isGone, resetKey, children }: OwnedProps) {
  const editor = useEditor();
  const isTold = useRef(false);
  const latestTitle = useLatest(title);
  useEffect(() => (isGone ? () => void (isTold.current = false) : undefined), [isGone]);
  const owner = useMemo(
    (): Owner => ({
      plugin,
      icon,
      tell() {
        if (!isTold.current) editor.notify(describeFailure(plugin, latestTitle.current), { status: 'error' });
        isTold.current = true;
      },
    }),
    [editor, plugin, icon, latestTitle],
  );
  return (
    <OwnerContext.Provider value={owner}>
      <OwnerBoundary owner={owner} resetKey={resetKey}>
        {children}
      </OwnerBoundary>
    </OwnerContext.Provider>
  );
}

/** Goes round every fill, so that one outside any plugin is contained too. */
export function Contained({ title, children }: { title?: unknown; children: ReactNode }) {
  return useContext(OwnerContext) ? children : <Owned title={title}>{children}</Owned>;
}
