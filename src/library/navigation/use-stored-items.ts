'use client';
import { useRef, useState } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { onePer } from '../../blocks/get-or-make.js';
import type { Block } from '../../blocks/index.js';
import { messageOf } from '../../blocks/message-of.js';
import { useEditor, useEditorState } from '../../editor/context.js';
import type { EditorController } from '../../editor/controller.js';
import { getBlock } from '../../editor/state/tree.js';
import type { Autosave } from '../../editor/stored/autosave.js';
import { followEdit } from '../../editor/stored/follow-edit.js';
import { __, sprintf } from '../../i18n/index.js';
import type { RecordFields } from '../../storage/index.js';

/** The markup of a menu's items, or nothing if the `save` of one throws. */
function writeItems({ state }: EditorController, items: readonly Block[]): string | undefined {
  try {
    return state.registry.serialize(items);
  } catch {
    return undefined;
  }
}

/** The blocks whose menus are being followed. */
const followedIn = /* @__PURE__ */ onePer<Autosave, Set<string>>(() => new Set());

/** Has the editor's drafts and Save cover a menu's changes, until the storage has them. */
export function followMenu(editor: EditorController, clientId: string, autosave: Autosave): void {
  const { cache, id, store } = autosave;
  const followed = followedIn(autosave);
  if (followed.has(clientId)) return;
  followed.add(clientId);
  function read() {
    if (!store.get().draft) return void followed.delete(clientId);
    const isInPost = getBlock(editor.state.tree, clientId)?.attributes.ref === id;
    return { text: autosave.fields, revision: autosave.revision, isInPost };
  }
  followEdit(editor, cache, id, { store, read, save: () => autosave.saveAll() });
}

/** Changes a menu. A block reports its own failure, so the editor does only if the block has gone by then. */
export function changeMenu(
  editor: EditorController,
  clientId: string,
  autosave: Autosave,
  changes: Partial<RecordFields>,
): void {
  const ref = getBlock(editor.state.tree, clientId)?.attributes.ref;
  autosave.change(changes, ({ message, isConflict }) => {
    const isShown =
      editor.ui.get().view === 'blocks' && getBlock(editor.state.tree, clientId)?.attributes.ref === ref;
    if (isShown) return;
    // translators: %1$s is the name of a menu, and %2$s an error message.
    const text = sprintf(
      __('The menu “%1$s” was not saved. %2$s', 'quoin'),
      autosave.fields?.title ?? '',
      message,
    );
    const label = isConflict ? __('Save anyway', 'quoin') : __('Try again', 'quoin');
    editor.notify(text, { status: 'error', actions: [{ label, onClick: () => void autosave.save() }] });
  });
  followMenu(editor, clientId, autosave);
}

/**
 * Keeps a block's inner blocks and a menu alike, both ways. `content` is the menu's, or nothing if it cannot be edited.
 * Gives the reason, if the items cannot be read.
 */
export function useStoredItems(
  clientId: string,
  ref: number,
  autosave: Autosave,
  content: string | undefined,
): string | undefined {
  const editor = useEditor();
  const [error, setError] = useState<string>();
  const borrowed = useEditorState(({ tree }) => getBlock(tree, clientId)?.borrowed);
  // What both sides last agreed on. A block that undo brings back has none, and so takes the menu as it now is.
  const agreed = useRef<{ content: string; items: readonly Block[] }>(undefined);

  useClientLayoutEffect(() => {
    const { post, state } = editor;
    const block = getBlock(state.tree, clientId);
    // A key may have been pressed since `content` was rendered.
    const wanted = content === undefined ? undefined : autosave.fields?.content;
    if (block?.attributes.ref !== ref) return;
    if (wanted === undefined) {
      agreed.current = undefined;
      if (block.borrowed) post.borrow(clientId, ref, undefined);
      return;
    }
    if (block.borrowed && agreed.current?.content === wanted) return;
    setError(undefined);
    if (block.borrowed && writeItems(editor, block.innerBlocks) === wanted) {
      agreed.current = { content: wanted, items: block.innerBlocks };
      return;
    }
    try {
      const items = state.registry.parse(wanted);
      agreed.current = { content: wanted, items };
      post.borrow(clientId, ref, {
        innerBlocks: items,
        borrowed: block.borrowed ?? { own: block.innerBlocks },
      });
    } catch (cause) {
      setError(messageOf(cause));
      if (block.borrowed) post.borrow(clientId, ref, undefined);
    }
  }, [editor, clientId, ref, autosave, content, borrowed]);

  useClientLayoutEffect(() => {
    const stop = editor.post.store.subscribe(() => {
      const block = getBlock(editor.state.tree, clientId);
      const last = agreed.current;
      if (!last || !block?.borrowed || block.attributes.ref !== ref || block.innerBlocks === last.items)
        return;
      const written = writeItems(editor, block.innerBlocks) ?? last.content;
      agreed.current = { content: written, items: block.innerBlocks };
      if (written !== last.content) changeMenu(editor, clientId, autosave, { content: written });
    });
    return () => {
      stop();
      autosave.flush();
    };
  }, [editor, clientId, ref, autosave]);

  return error;
}
