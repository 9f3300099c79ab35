'use client';
import { forwardRef, useId, useRef, type ReactNode } from 'react';
import { useClientLayoutEffect } from '../a11y/use-client-layout-effect.js';
import type { NameProps } from '../components/accessible-name.js';
import { classNames } from '../components/class-names.js';
import { __ } from '../i18n/index.js';
import { Region } from '../index.js';
import { BlockCanvas } from './canvas/canvas.js';
import { useEditor, usePart, useStore } from './context.js';
import { ChecksPanel, CodeView, FindBar, Overview, Preview } from './deferred/parts.js';
import { BlockInspector } from './inspector/inspector.js';
import { BlockBreadcrumb } from './list-view/breadcrumb.js';
import { OpenSidebar } from './plugins/sidebar-controls.js';
import { EditorProvider, type EditorOptions } from './provider.js';
import { FixedToolbar } from './toolbar/block-toolbar.js';
import { Header, type HeaderOptions } from './toolbar/header.js';
import { Tour } from './tour/tour.js';

interface OwnProps extends EditorOptions, HeaderOptions {
  /** Fills such as `PluginSidebar`, and components that use the editor's hooks. Default: none. */
  children?: ReactNode;
}

export type EditorProps = OwnProps & NameProps;

/** Below this width a panel takes its room from the canvas's height. frame.css has the same figure. */
const NARROW_PX = 720;

const views = { blocks: BlockCanvas, code: CodeView, preview: Preview };

// Regions are groups, since two editors on a page would otherwise have landmarks of the same names.
function Frame(options: HeaderOptions) {
  const editor = useEditor();
  const isOpen = useStore(editor.post.fault, (fault) => fault?.during !== 'open');
  const view = useStore(editor.ui, (ui) => ui.view);
  const hasInspector = useStore(editor.ui, (ui) => ui.isInspectorOpen);
  const hasListView = useStore(editor.ui, (ui) => ui.isListViewOpen);
  const hasChecks = useStore(editor.ui, (ui) => ui.isChecksOpen);
  const hasFind = useStore(editor.ui, (ui) => ui.isFindOpen);
  const header = useRef<HTMLElement>(null);
  const bodyId = useId();
  usePart('frame');

  useClientLayoutEffect(() => {
    const width = header.current?.clientWidth ?? 0;
    if (width > 0 && width < NARROW_PX) editor.setUi({ isInspectorOpen: false });
  }, [editor]);

  const View = views[view];
  const showsBlocks = isOpen && view === 'blocks';
  return (
    <>
      <Region
        ref={header}
        as="div"
        role="group"
        label={__('Editor header', 'quoin')}
        className="quoin-editor__top"
      >
        <Header {...options} />
        {showsBlocks && <FixedToolbar />}
        {showsBlocks && hasFind && <FindBar />}
      </Region>
      {options.tour && <Tour header={header} />}
      {isOpen && (
        // The id keeps it in Chromium's accessibility tree. Unless a plain element holds both the caret and a select or
        // tabs that have just appeared, Orca leaves the caret to read them.
        <div id={bodyId} className="quoin-editor__body">
          {showsBlocks && hasListView && <Overview />}
          <View />
          {showsBlocks && hasInspector && <BlockInspector />}
          {showsBlocks && hasChecks && <ChecksPanel />}
          {showsBlocks && <OpenSidebar />}
        </div>
      )}
      {showsBlocks && <BlockBreadcrumb />}
    </>
  );
}

/**
 * A block editor. It takes WordPress block markup and gives it back, with every byte that was not edited as it was.
 * It grows with its content up to the height of the window, or fills a height that you give it.
 */
export const Editor = /* @__PURE__ */ forwardRef<HTMLDivElement, EditorProps>(function Editor(
  { actions, backHref, backLabel, hasUnsavedChanges, tour, className, children, ...rest },
  ref,
) {
  return (
    <EditorProvider {...rest} ref={ref} className={classNames('quoin-editor', className)}>
      <Frame {...{ actions, backHref, backLabel, hasUnsavedChanges, tour }} />
      {children}
    </EditorProvider>
  );
});
