'use client';
import { Fragment, useId, useRef, useState, type ReactNode, type RefObject } from 'react';
import { activeElementNear, hasFocusWithin } from '../../a11y/active-element.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { __, _x } from '../../i18n/index.js';
import { NavigableMenu } from '../../index.js';
import { useEditor, useEditorState, useStore } from '../context.js';
import { useFills } from '../plugins/fills.js';

const TABS = ['post', 'block'] as const;

/** The tab follows the selection as it comes and goes, unless that would take away what the user is working in. */
function useTab() {
  const editor = useEditor();
  const fitting = useEditorState(({ selection }) => (selection ? 'block' : 'post'));
  const isAskedFor = useStore(editor.ui, ({ focusRequest }) => focusRequest?.target === 'inspector');
  const [tab, setTab] = useState(fitting);
  if (isAskedFor && tab !== fitting) setTab(fitting);
  const last = useRef(fitting);
  useClientLayoutEffect(() => {
    const { inspector } = editor.view;
    if (last.current !== fitting && !(inspector && hasFocusWithin(inspector))) setTab(fitting);
    last.current = fitting;
  }, [editor, fitting]);
  return [tab, setTab] as const;
}

interface Props {
  panelRef: RefObject<HTMLDivElement | null>;
  /** The block's settings. */
  children: ReactNode;
}

/**
 * Puts the post's settings on a tab beside the block's, while plugins give any. It is not a `TabPanel`, since the
 * block's settings must stay mounted, with their focus and drafts, as the tabs come and go.
 */
export function InspectorTabs({ panelRef, children }: Props) {
  const { view } = useEditor();
  const id = useId();
  const panels = useFills('panels');
  const hasTabs = panels.length > 0;
  const [tab, setTab] = useTab();
  const showsPost = hasTabs && tab === 'post';
  const titles = { post: _x('Post', 'settings tab', 'quoin'), block: _x('Block', 'settings tab', 'quoin') };

  // Without the tabs, it is the inspector that has the name.
  useClientLayoutEffect(() => {
    const panel = panelRef.current;
    if (!hasTabs && panel && activeElementNear(panel) === panel)
      view.inspector?.focus(ringAfterKey({ preventScroll: true }));
  }, [view, panelRef, hasTabs]);

  return (
    <>
      {hasTabs && (
        <NavigableMenu
          role="tablist"
          orientation="horizontal"
          label={__('Settings', 'quoin')}
          className="quoin-tab-panel__tabs quoin-inspector__tabs"
          onNavigate={(index) => setTab(TABS[index] ?? tab)}
        >
          {TABS.map((name) => (
            <button
              key={name}
              type="button"
              role="tab"
              aria-selected={name === tab}
              aria-controls={name === tab ? id : undefined}
              className="quoin-ui quoin-focusable quoin-tab-panel__tab"
              onClick={() => setTab(name)}
            >
              {titles[name]}
            </button>
          ))}
        </NavigableMenu>
      )}
      <div
        ref={panelRef}
        id={id}
        tabIndex={-1}
        {...(hasTabs && {
          role: 'tabpanel',
          tabIndex: 0,
          'aria-label': showsPost ? __('Post settings', 'quoin') : __('Block settings', 'quoin'),
        })}
        className="quoin-focusable quoin-inspector__page"
        onFocus={({ target, currentTarget }) => {
          if (!hasTabs && target === currentTarget)
            view.inspector?.focus(ringAfterKey({ preventScroll: true }));
        }}
      >
        {showsPost ? panels.map(({ key, fill }) => <Fragment key={key}>{fill}</Fragment>) : children}
      </div>
    </>
  );
}
