'use client';
import {
  forwardRef,
  useEffect,
  useMemo,
  useRef,
  useState,
  type HTMLAttributes,
  type KeyboardEvent,
} from 'react';
import { useIsInDisabledFieldset } from '../a11y/disabled-fieldset.js';
import { useClientLayoutEffect } from '../a11y/use-client-layout-effect.js';
import { useLatest } from '../a11y/use-latest.js';
import { useMergeRefs } from '../a11y/use-merge-refs.js';
import {
  createTheme,
  defaultRegistry,
  type BlockRegistry,
  type DataSource,
  type EmbedResolver,
} from '../blocks/index.js';
import type { Rule } from '../checks/index.js';
import { useNameCheck, type NameProps } from '../components/accessible-name.js';
import { useGivenValue } from '../components/base-control/use-field-value.js';
import { useRegisterCheck } from '../components/base-control/use-register-check.js';
import { onLeaving } from '../components/base-control/whole-field.js';
import { classNames } from '../components/class-names.js';
import { NavigableRegions, SnackbarList } from '../index.js';
import type { MediaHost, PostKind, Storage, StoredRecord } from '../storage/index.js';
import type { Completer } from './autocomplete/completer.js';
import { FocusKeeper } from './canvas/focus-keeper.js';
import { noteTyping, runShortcut } from './commands/shortcuts.js';
import { EditorContext, ReadOnlyContext, ThemeContext, useEditor, useStore } from './context.js';
import { EditorController } from './controller.js';
import { tools } from './deferred/parts.js';
import { Dialogs } from './dialogs.js';
import { FaultNotice } from './fault-notice.js';
import { resetPost, useFormField, type FormFieldOptions } from './form/use-form-field.js';
import { createDefaultTheme } from './inspector/default-theme.js';
import { fileKeeperIn, showKeptFiles } from './media/kept-files.js';
import { loadEverything } from './on-demand.js';
import { PluginArea } from './plugins/plugin-area.js';
import type { Plugin } from './plugins/plugin-registry.js';
import type { EditorPreferences } from './preferences.js';
import { keepPreferences } from './saving/kept-preferences.js';
import { looseEndsOf } from './saving/loose-ends.js';
import { AbsentPost } from './saving/save-notices.js';
import { runSaveShortcut } from './saving/save-shortcut.js';
import { savingOf } from './saving/saving.js';
import { useSaving } from './saving/use-saving.js';
import { Post } from './state/post.js';
import type { TemplateLock } from './state/rules.js';
import { subscribeAll } from './subscribe-all.js';

export interface EditorOptions
  extends FormFieldOptions, Omit<HTMLAttributes<HTMLDivElement>, 'defaultValue' | 'onChange'> {
  /** The editor's name, such as "Post". Required, unless `aria-label` or `aria-labelledby` gives it. */
  label?: string;
  /** The block markup to start with, when the editor keeps its own, and after its form is reset. A `postId` takes its place. Default: empty. */
  defaultValue?: string;
  /** The block markup of a controlled editor. Use it with `onChange`. A new value keeps the caret, unchanged blocks and the undo history, unless it is another post. An editor that saves reads it only as a `defaultValue`. */
  value?: string;
  /** Called with the whole markup after each edit, and after a new `value` is merged with edits that it lacked. */
  onChange?: (markup: string) => void;
  /** The block types to use. Default: those that `registerBlockType` and `registerCoreBlocks()` add. */
  registry?: BlockRegistry;
  /** The contents of a `theme.json`, for the post's look and the choices in its settings. Default: none. */
  theme?: object;
  /** The post can be read, searched and copied, but not changed. Default: false. */
  readOnly?: boolean;
  /** The only types that can be added at the top level. Default: all. */
  allowedBlocks?: readonly string[];
  /** `all` fixes the post's blocks, and `insert` lets them only be reordered. Default: false. */
  templateLock?: TemplateLock;
  /** Suggestions that open as one types, such as mentions after `@`. Default: none, besides blocks after `/`. */
  completers?: readonly Completer[];
  /** Where the post is saved, and reusable blocks and menus are kept. Default: none, and saving is yours to do. */
  storage?: Storage;
  /** The post to open from `storage`. Default: a new one, which the first Save creates. */
  postId?: number;
  /** The kind of post. Default: "post". */
  postType?: PostKind;
  /** Called with the stored record each time that it has been saved. Its `id` can be passed back as `postId`. */
  onSave?: (record: StoredRecord) => void;
  /** With `false`, you save the post, and `storage` is only for what posts share. Default: true. */
  savesPost?: boolean;
  /** Takes uploads. Default: the storage's, or else small files are kept in the post, as `data:` URLs. */
  media?: MediaHost;
  /** The site's data, for dynamic blocks. Default: the storage's, or none. */
  dataSource?: DataSource;
  /** Looks up embedded addresses. Default: the storage's, or else they are shown as links. */
  resolveEmbed?: EmbedResolver;
  /** The content checker's rules, or `false` to switch it off. Default: `defaultRules` of `quoin/checks`. */
  checks?: readonly Rule[] | false;
  /** This editor's plugins, which may be none. Default: those that `registerPlugin` adds. */
  plugins?: readonly Plugin[];
  /** Preferences that `onPreferencesChange` gave earlier. Default: none. */
  defaultPreferences?: Partial<EditorPreferences>;
  /** Called when the preferences change: the user rebinds a key, say, or the storage's arrive. */
  onPreferencesChange?: (preferences: EditorPreferences) => void;
}

export type EditorProviderProps = EditorOptions & NameProps;

// Here, above every module that the tools import, it closes no cycle.
tools.fetchWith(() => import('./deferred/tools.js'));

const NO_COMPLETERS: readonly Completer[] = [];
// The command table has these keys, so that they are listed and rebound with the rest.
const NO_REGION_KEYS = { 'next-region': [], 'previous-region': [] };

function Notices() {
  const editor = useEditor();
  const notices = useStore(editor.ui, (ui) => ui.notices);
  const remove = (id: string) =>
    editor.setUi({ notices: editor.ui.get().notices.filter((one) => one.id !== id) });
  return <SnackbarList notices={notices} onRemove={remove} />;
}

/**
 * Holds a post, with its history, shortcuts and dialogs, and draws none of it. Put a `BlockCanvas` inside, and
 * whichever other parts your editor needs.
 */
export const EditorProvider = /* @__PURE__ */ forwardRef<HTMLDivElement, EditorProviderProps>(
  function EditorProvider(
    {
      label,
      defaultValue,
      value,
      onChange,
      registry = defaultRegistry,
      theme,
      readOnly = false,
      allowedBlocks,
      templateLock,
      completers = NO_COMPLETERS,
      storage,
      postId,
      postType = 'post',
      onSave,
      savesPost = true,
      media = storage?.media,
      dataSource = storage?.dataSource,
      resolveEmbed = storage?.resolveEmbed,
      checks,
      plugins,
      defaultPreferences,
      onPreferencesChange,
      name,
      required,
      disabled,
      form,
      help,
      error,
      className,
      onBlur,
      onKeyDown,
      onKeyDownCapture,
      children,
      ...rest
    },
    forwardedRef,
  ) {
    const resolvedTheme = useMemo(() => (theme ? createTheme(theme) : createDefaultTheme()), [theme]);
    const settings = useMemo(
      () => ({ theme: resolvedTheme, completers, storage, media, dataSource, resolveEmbed, checks }),
      [resolvedTheme, completers, storage, media, dataSource, resolveEmbed, checks],
    );
    if (postId != null && !storage)
      throw new Error('An editor with a postId has nowhere to load it from. Give it a storage.');
    const target = storage && savesPost ? { storage, kind: postType, id: postId ?? undefined } : undefined;
    const input = useRef<HTMLInputElement>(null);
    const { given, noteEdit } = useGivenValue(input, { value, defaultValue }, '', {
      // A stored post is not the form's to take back. Another waits for the commit that may make it editable again.
      onReset: (markup): unknown => target || queueMicrotask(() => resetPost(editor, markup)),
    });
    const start = value ?? defaultValue ?? '';
    const controlled = target ? undefined : given;
    const [editor] = useState(() => {
      const post = new Post(registry, start, controlled);
      post.restrict(readOnly || Boolean(disabled), { allowedBlocks, templateLock });
      const made = new EditorController(post, settings, defaultPreferences);
      savingOf(made).point(target, start);
      return made;
    });
    const { post, preferences } = editor;
    const ref = useRef<HTMLDivElement>(null);
    useNameCheck('Editor', ref);

    useRegisterCheck(onChange);
    const field = useFormField(editor, ref, input, { name, required, disabled, form, help, error });

    const latest = useLatest({ onChange, onPreferencesChange, noteEdit });
    useClientLayoutEffect(() => {
      post.onChange = (markup) => latest.current.onChange?.(markup);
      return preferences.subscribe(() => latest.current.onPreferencesChange?.(preferences.get()));
    }, [post, preferences, latest]);
    useClientLayoutEffect(
      () => subscribeAll([post.text, looseEndsOf(editor).store], () => latest.current.noteEdit()),
      [editor, post, latest],
    );

    const keptPreferences = storage?.preferences;
    useClientLayoutEffect(() => {
      if (keptPreferences) return keepPreferences(editor, keptPreferences);
      editor.arePreferencesLoaded.set(true);
      return undefined;
    }, [editor, keptPreferences]);

    useClientLayoutEffect(() => {
      post.follow(registry);
      return registry.subscribe(() => post.follow(registry));
    }, [post, registry]);

    const isReadOnly = useStore(post.store, (state) => state.isReadOnly);
    useSaving(editor, ref, { target, start, onSave });
    const isForbidden = useStore(savingOf(editor).store, (saving) => saving.isForbidden === true);
    useClientLayoutEffect(() => post.receive(controlled), [post, controlled]);
    useClientLayoutEffect(() => editor.settings.set(settings), [editor, settings]);
    const isDisabled = useIsInDisabledFieldset(ref) || Boolean(disabled);
    useClientLayoutEffect(() =>
      post.restrict(readOnly || isForbidden || isDisabled, { allowedBlocks, templateLock }),
    );

    useClientLayoutEffect(() => {
      const root = ref.current;
      if (!root) return;
      // Changes to one setting make one undo step for as long as they come from one drag or one run of keys.
      // A text field says for itself when its caret has moved, and may take focus in the middle of a step.
      const endUndoStep = ({ type, target }: Event) => {
        if (type !== 'focusin' || !editor.view.fieldAt(target as Element)) post.endUndoStep();
      };
      const boundaries = ['focusin', 'pointerdown', 'click'];
      for (const type of boundaries) root.addEventListener(type, endUndoStep, true);
      root.addEventListener('input', noteTyping, true);
      return () => {
        for (const type of boundaries) root.removeEventListener(type, endUndoStep, true);
        root.removeEventListener('input', noteTyping, true);
      };
    }, [editor, post]);

    const keeper = fileKeeperIn(settings);
    useClientLayoutEffect(() => {
      if (keeper && ref.current) return showKeptFiles(editor, ref.current);
    }, [editor, keeper]);

    useEffect(() => {
      const root = ref.current;
      const signs = ['pointermove', 'pointerdown', 'focusin'];
      const prepare = () => void loadEverything();
      for (const type of signs) root?.addEventListener(type, prepare, { once: true });
      return () => signs.forEach((type) => root?.removeEventListener(type, prepare));
    }, []);

    function handleKeyDownCapture(event: KeyboardEvent<HTMLDivElement>) {
      onKeyDownCapture?.(event);
      runSaveShortcut(editor, event);
    }

    function handleKeyDown(event: KeyboardEvent<HTMLDivElement>) {
      onKeyDown?.(event);
      runShortcut(editor, event);
    }

    const parts = (
      <>
        <NavigableRegions
          role="region"
          aria-label={label}
          {...rest}
          aria-describedby={classNames(field.describedBy, rest['aria-describedby']) || undefined}
          data-invalid={field.isInvalid ? '' : undefined}
          ref={useMergeRefs<HTMLDivElement>([ref, field.focusRef, forwardedRef])}
          handleRef={editor.regions}
          bindings={NO_REGION_KEYS}
          className={classNames('quoin-ui quoin-editor-provider', className)}
          onBlur={onLeaving(onBlur)}
          onKeyDown={handleKeyDown}
          onKeyDownCapture={handleKeyDownCapture}
        >
          <FaultNotice />
          {children}
          <AbsentPost />
          {field.element}
          <PluginArea plugins={plugins} />
          <Dialogs />
          <Notices />
        </NavigableRegions>
        <FocusKeeper root={ref} />
      </>
    );
    return (
      <EditorContext.Provider value={editor}>
        <ReadOnlyContext.Provider value={isReadOnly}>
          <ThemeContext.Provider value={resolvedTheme}>{parts}</ThemeContext.Provider>
        </ReadOnlyContext.Provider>
      </EditorContext.Provider>
    );
  },
);
