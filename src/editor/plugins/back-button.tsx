'use client';
import { ArrowLeft } from 'lucide-react';
import { useEffect, useRef, useState, type MouseEvent, type ReactNode } from 'react';
import { useLinkTag } from '../../components/link/router-link.js';
import { isSafeUrl } from '../../html/url.js';
import { __ } from '../../i18n/index.js';
import { Button } from '../../index.js';
import { useEditor } from '../context.js';
import { LeaveDialog } from '../deferred/parts.js';
import { findLeftover } from '../saving/read-state.js';
import { savingOf } from '../saving/saving.js';
import { warnsOnUnload } from '../saving/use-saving.js';
import type { Post } from '../state/post.js';
import { Contained } from './containment.js';
import { useFill, useFills } from './fills.js';
import { useProjection } from './projection.js';

export interface MainDashboardButtonProps {
  /** The control that leads out of the editor. */
  children?: ReactNode;
}

function Replacement({ children }: MainDashboardButtonProps) {
  const [outlet, portals] = useProjection('div', children);
  useFill('backButtons', outlet);
  return portals;
}

/** Replaces the header's back button with its children. Of several, the last to mount shows. */
export function MainDashboardButton(props: MainDashboardButtonProps) {
  return (
    <Contained>
      <Replacement {...props} />
    </Contained>
  );
}

export interface BackOptions {
  /** Where the header's back button leads, such as your list of posts. Default: there is no such button. */
  backHref?: string;
  /** The back button's name, such as "All posts". Default: "Back". */
  backLabel?: string;
  /** Whether the back button asks first, where you save the post yourself. Default: whether the post has been edited. */
  hasUnsavedChanges?: boolean;
}

/** Gives a test of whether the post differs from the one that the host gave, which may have come late. */
function useIsEdited(post: Post) {
  const given = useRef(post.getMarkup());
  useEffect(
    () =>
      post.text.subscribe(() => {
        const { undo, redo } = post.state.history;
        if (undo.length + redo.length === 0) given.current = post.getMarkup();
      }),
    [post],
  );
  return () => post.getMarkup() !== given.current;
}

/** Asks before unsaved work is left, wherever the browser would not. */
function BackLink({ backHref: href = '', backLabel, hasUnsavedChanges }: BackOptions) {
  const editor = useEditor();
  const ref = useRef<HTMLButtonElement>(null);
  const isEdited = useIsEdited(editor.post);
  const [isAsking, setIsAsking] = useState(false);
  const isAgreed = useRef(false);
  const loadsPage = useLinkTag({ href }) === 'a' && !href.includes('#');

  function isUnsaved() {
    const { status, isDirty } = savingOf(editor).store.get();
    if (status !== 'off') return isDirty;
    return findLeftover(editor) !== undefined || (hasUnsavedChanges ?? isEdited());
  }

  function handleClick(event: MouseEvent) {
    const opensElsewhere = event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
    if (isAgreed.current || opensElsewhere || !isUnsaved() || (loadsPage && warnsOnUnload(editor))) return;
    event.preventDefault();
    setIsAsking(true);
  }

  function leave() {
    // Only a click on the link reaches every router.
    isAgreed.current = true;
    ref.current?.click();
    isAgreed.current = false;
    setIsAsking(false);
  }

  return (
    <>
      <Button
        ref={ref}
        href={href}
        icon={ArrowLeft}
        label={backLabel || __('Back', 'quoin')}
        className="quoin-mirrored"
        onClick={handleClick}
      />
      {isAsking && <LeaveDialog onLeave={leave} onStay={() => setIsAsking(false)} />}
    </>
  );
}

export function BackButton(options: BackOptions) {
  const replacement = useFills('backButtons').at(-1);
  // The address may well come from the page's own query string.
  const link = options.backHref && isSafeUrl(options.backHref) && <BackLink {...options} />;
  if (!replacement && !link) return null;
  return (
    <div key={replacement?.key} className="quoin-editor__back">
      {replacement?.fill ?? link}
    </div>
  );
}
