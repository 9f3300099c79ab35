'use client';
import { forwardRef, useRef, useState, type HTMLAttributes, type KeyboardEvent, type ReactNode } from 'react';
import { useClientLayoutEffect } from '../a11y/use-client-layout-effect.js';
import { useLatest } from '../a11y/use-latest.js';
import { useMergeRefs } from '../a11y/use-merge-refs.js';
import { defaultRegistry, type BlockRegistry } from '../blocks/index.js';
import { useNameCheck, type NameProps } from '../components/accessible-name.js';
import { classNames } from '../components/class-names.js';
import { Canvas } from './canvas/canvas.js';
import { FocusKeeper } from './canvas/focus-keeper.js';
import { runShortcut } from './commands/shortcuts.js';
import { EditorContext, useEditor, useStore } from './context.js';
import { EditorController } from './controller.js';
import { FaultNotice } from './fault-notice.js';
import { Inspector } from './inspector/inspector.js';
import { Post } from './state/post.js';
import { Header } from './toolbar/header.js';

interface OwnProps extends Omit<HTMLAttributes<HTMLDivElement>, 'defaultValue' | 'onChange' | 'children'> {
  /** The editor's name, such as "Post". Required, unless `aria-label` or `aria-labelledby` gives it. */
  label?: string;
  /** The block markup to start with, when the editor keeps its own. Default: empty. */
  defaultValue?: string;
  /** The block markup, if you keep it. A value that `onChange` did not give is opened as a new post. */
  value?: string;
  /** Called with the whole markup after each edit, and at no other time. */
  onChange?: (markup: string) => void;
  /** The block types to use. Default: those that `registerBlockType` and `registerCoreBlocks()` add. */
  registry?: BlockRegistry;
  /** Your own controls, such as a Save button, for the end of the header. Default: none. */
  actions?: ReactNode;
}

export type EditorProps = OwnProps & NameProps;

/** Below this width the inspector takes its room from the canvas's height. frame.css has the same figure. */
const NARROW_PX = 720;

function Body() {
  const editor = useEditor();
  const fault = useStore(editor.post.fault, (current) => current);
  const isInspectorOpen = useStore(editor.ui, (ui) => ui.isInspectorOpen);
  return (
    <>
      {fault && <FaultNotice fault={fault} />}
      {fault?.during !== 'open' && (
        <div className="quoin-editor__body">
          <Canvas />
          {isInspectorOpen && <Inspector />}
        </div>
      )}
    </>
  );
}

/**
 * A block editor. It takes WordPress block markup and gives it back, with every byte that was not edited as it was.
 * It grows with its content up to the height of the window, or fills a height that you give it.
 */
export const Editor = /* @__PURE__ */ forwardRef<HTMLDivElement, EditorProps>(function Editor(
  {
    label,
    defaultValue = '',
    value,
    onChange,
    registry = defaultRegistry,
    actions,
    className,
    onKeyDown,
    ...rest
  },
  forwardedRef,
) {
  const [editor] = useState(() => new EditorController(new Post(registry, value ?? defaultValue, value)));
  const { post } = editor;
  const ref = useRef<HTMLDivElement>(null);
  useNameCheck('Editor', ref);

  const latestOnChange = useLatest(onChange);
  useClientLayoutEffect(() => {
    post.onChange = (markup) => latestOnChange.current?.(markup);
  }, [post, latestOnChange]);

  useClientLayoutEffect(() => {
    post.follow(registry);
    return registry.subscribe(() => post.follow(registry));
  }, [post, registry]);

  useClientLayoutEffect(() => post.receive(value), [post, value]);

  useClientLayoutEffect(() => {
    const root = ref.current;
    if (!root) return;
    if (root.clientWidth > 0 && root.clientWidth < NARROW_PX) editor.setUi({ isInspectorOpen: false });
    // Changes to one setting make one undo step for as long as they come from one drag or one run of keys.
    const endUndoStep = () => post.endUndoStep();
    const boundaries = ['focusin', 'pointerdown', 'click'];
    for (const type of boundaries) root.addEventListener(type, endUndoStep, true);
    return () => boundaries.forEach((type) => root.removeEventListener(type, endUndoStep, true));
  }, [editor, post]);

  function handleKeyDown(event: KeyboardEvent<HTMLDivElement>) {
    onKeyDown?.(event);
    runShortcut(editor, event);
    // Enter in a block's setting would submit a form that the host has round the editor.
    if (
      event.key === 'Enter' &&
      (event.target as Element).matches(
        '.quoin-editor__body input:not([type=button], [type=file], [type=color])',
      )
    ) {
      event.preventDefault();
    }
  }

  return (
    <EditorContext.Provider value={editor}>
      {/* eslint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- It hears shortcuts from within. */}
      <div
        role="region"
        aria-label={label}
        {...rest}
        ref={useMergeRefs([ref, forwardedRef])}
        className={classNames('quoin-ui quoin-editor', className)}
        onKeyDown={handleKeyDown}
      >
        <Header actions={actions} />
        <Body />
      </div>
      <FocusKeeper root={ref} />
    </EditorContext.Provider>
  );
});
