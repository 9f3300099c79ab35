'use client';
import { Signpost } from 'lucide-react';
import { useEffect, useRef, useState, type RefObject } from 'react';
import { hasFocusWithin, isFocusLost } from '../../a11y/active-element.js';
import { __ } from '../../i18n/index.js';
import { showsBlocks } from '../commands/command.js';
import { useEditor, useIsReadOnly, useStore } from '../context.js';
import { panels, TourGuide } from '../deferred/parts.js';
import { useCommand } from '../hooks/use-command.js';
import { whenLoaded } from '../on-demand.js';

export const TOUR_COMMAND = 'quoin/tour';

interface Showing {
  /** How often the user has asked for it, which is 0 when it shows by itself. */
  asked: number;
  takesFocus: boolean;
}

/** Calls back once an element is in sight, since a tip scrolls the page to what it points at. */
function whenInSight(element: Element, callback: () => void): () => void {
  // jsdom, where users test their own apps, has no observer.
  if (typeof IntersectionObserver === 'undefined') {
    callback();
    return () => {};
  }
  const observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({ intersectionRatio }) => intersectionRatio >= 0.75)) return;
      observer.disconnect();
      callback();
    },
    { threshold: 0.75 },
  );
  observer.observe(element);
  return () => observer.disconnect();
}

/** An iframe's document also reports its body while someone types in the page outside. */
const isFocusFree = (page: Document) => isFocusLost(page) && page.hasFocus();

/** Tips for a new user, which show by themselves until they are finished or dismissed, and later when asked for. */
export function Tour({ header }: { header: RefObject<HTMLElement | null> }) {
  const editor = useEditor();
  const ref = useRef<HTMLDivElement>(null);
  const [showing, setShowing] = useState<Showing>();
  const isSeen = useStore(editor.preferences, ({ hasSeenTour }) => hasSeenTour);
  const isKnown = useStore(editor.arePreferencesLoaded, (isLoaded) => isLoaded);
  const isReadOnly = useIsReadOnly();
  useStore(editor.post.fault, (fault) => fault?.during);
  const canShow = useStore(editor.ui, () => showsBlocks(editor)) && !isReadOnly;
  const isDue = isKnown && !isSeen && canShow;

  useEffect(() => {
    const element = header.current;
    if (!isDue || !element) return;
    const show = () =>
      setShowing((current) => current ?? { asked: 0, takesFocus: isFocusFree(element.ownerDocument) });
    // Whether focus is free is asked only once the tips can show.
    return whenInSight(element, () => whenLoaded(editor, panels, show));
  }, [editor, header, isDue]);

  useCommand({
    name: TOUR_COMMAND,
    label: __('Take the tour', 'quoin'),
    icon: Signpost,
    disabled: !canShow,
    callback: () => setShowing((current) => ({ asked: (current?.asked ?? 0) + 1, takesFocus: true })),
  });

  if (showing && (!canShow || (isSeen && !showing.asked))) setShowing(undefined);
  if (!showing) return null;

  function finish() {
    // One that showed by itself has no opener to go back to.
    if (!showing?.asked && ref.current && hasFocusWithin(ref.current)) editor.focus('selection');
    setShowing(undefined);
    if (!isSeen) editor.prefer({ hasSeenTour: true });
  }

  return (
    <TourGuide
      key={showing.asked}
      guideRef={ref}
      header={header}
      takesFocus={showing.takesFocus}
      onFinish={finish}
    />
  );
}
