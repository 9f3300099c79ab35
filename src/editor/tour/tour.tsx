'use client';
import { Signpost } from 'lucide-react';
import { useEffect, useRef, useState, type RefObject } from 'react';
import { hasFocusWithin, isFocusLost } from '../../a11y/active-element.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { __ } from '../../i18n/index.js';
import { showsBlocks, type Command } from '../commands/command.js';
import { addedCommandsOf } from '../commands/plugin-commands.js';
import { useEditor, useIsReadOnly, useStore } from '../context.js';
import { tools, TourGuide } from '../deferred/parts.js';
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
    return whenInSight(element, () => whenLoaded(editor, tools, show));
  }, [editor, header, isDue]);

  // Not through `useCommand`, whose checks of a plugin's keys would join the first load.
  const label = __('Take the tour', 'quoin');
  useClientLayoutEffect(() => {
    const added = addedCommandsOf(editor);
    const command: Command = {
      id: TOUR_COMMAND,
      label,
      icon: Signpost,
      keys: [],
      group: 'plugin',
      scope: 'editor',
      isOptional: true,
      needsTools: true,
      isEnabled: showsBlocks,
      run: () => setShowing((current) => ({ asked: (current?.asked ?? 0) + 1, takesFocus: true })),
    };
    added.set([...added.get(), command]);
    return () => added.set(added.get().filter((other) => other !== command));
  }, [editor, label]);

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
