'use client';
import { X } from 'lucide-react';
import { useId, useRef, type KeyboardEvent } from 'react';
import { hasFocusWithin } from '../../a11y/active-element.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { __ } from '../../i18n/index.js';
import { Button, Region, TabPanel } from '../../index.js';
import { useEditor, useStore } from '../context.js';
import { isStacked } from '../share-room.js';
import { leaveForCanvas, overviews } from './list-focus.js';
import { ListView } from './list-view.js';
import { Outline } from './outline.js';

/** The panel that holds the list view and the outline. */
export function Overview() {
  const editor = useEditor();
  const id = useId();
  const ref = useRef<HTMLElement>(null);

  useClientLayoutEffect(() => {
    const panel = ref.current;
    const body = panel?.parentElement;
    if (!panel || !body) return;
    overviews.set(editor, panel);
    function makeRoom() {
      if (!body || !editor.ui.get().isInspectorOpen || !isStacked(body)) return;
      const { inspector } = editor.view;
      editor.setUi(
        inspector && hasFocusWithin(inspector) ? { isListViewOpen: false } : { isInspectorOpen: false },
      );
    }
    if (isStacked(body)) editor.setUi({ isInspectorOpen: false });
    let hadInspector = editor.ui.get().isInspectorOpen;
    const stop = editor.ui.subscribe(() => {
      const opens = editor.ui.get().isInspectorOpen && !hadInspector;
      hadInspector = editor.ui.get().isInspectorOpen;
      if (opens && isStacked(body)) editor.setUi({ isListViewOpen: false });
    });
    const resizes = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(makeRoom);
    resizes?.observe(body);
    return () => {
      stop();
      resizes?.disconnect();
      overviews.delete(editor);
    };
  }, [editor]);

  const isAskedFor = useStore(editor.ui, ({ focusRequest }) => focusRequest?.target === 'list-view');
  useClientLayoutEffect(() => {
    // With the outline showing, there is no list view to answer.
    if (isAskedFor && !editor.view.listView)
      ref.current?.querySelector<HTMLElement>('[role=tab][aria-selected=true]')?.focus(ringAfterKey());
  }, [editor, isAskedFor]);

  function handleKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Escape' || event.defaultPrevented || (event.target as Element).closest('[role=menu]'))
      return;
    event.preventDefault();
    leaveForCanvas(editor);
  }

  function close() {
    editor.setUi({ isListViewOpen: false });
    leaveForCanvas(editor);
  }

  const tabs = [
    { name: 'list', title: __('List view', 'quoin') },
    { name: 'outline', title: __('Outline', 'quoin') },
  ];
  return (
    <Region
      ref={ref}
      as="div"
      role="group"
      label={__('Overview', 'quoin')}
      className="quoin-overview"
      onKeyDown={handleKeyDown}
    >
      <Button
        size="small"
        icon={X}
        label={__('Close overview', 'quoin')}
        className="quoin-overview__close"
        onClick={close}
      />
      {/* With an id it is in Chromium's accessibility tree, and Orca stays on the row in place of reading the tab. */}
      <TabPanel id={id} label={__('Overview', 'quoin')} tabs={tabs}>
        {({ name }) => (name === 'list' ? <ListView /> : <Outline />)}
      </TabPanel>
    </Region>
  );
}
