// Type-checked in the outside app: what the hooks infer, and the misuse that must not compile.
import type { Block } from 'quoin/blocks';
import { useCommand, useDispatch, useSelect } from 'quoin/editor';

export function useTypedHooks(id: string, block: Block) {
  const count: number = useSelect(({ getBlocks }) => getBlocks().length);
  const { name } = useSelect((editor) => ({ name: editor.getSelectedBlock()?.name }));
  const { batch, createNotice, editPost, insertBlocks, removeBlocks, replaceInnerBlocks, savePost } =
    useDispatch();
  const isMade: boolean = batch(() => insertBlocks(block) && removeBlocks([id]));
  const saved: Promise<boolean> = savePost();
  const shortcut: string | undefined = useCommand({
    name: 'acme/save',
    label: 'Save',
    callback: savePost,
  }).shortcut;

  // @ts-expect-error -- There are no named stores.
  useSelect((select) => select('core/block-editor').getBlocks());
  // @ts-expect-error -- There are no named stores.
  useDispatch('core/block-editor');
  // @ts-expect-error -- There may be no selected block.
  useSelect(({ getSelectedBlock }) => getSelectedBlock().name);
  // @ts-expect-error -- The post's own list cannot be changed in place.
  useSelect().getBlocks().push(block);
  // @ts-expect-error -- A post has no such attribute here.
  useSelect().getEditedPostAttribute('status');
  // @ts-expect-error -- A post has no such attribute here.
  editPost({ status: 'publish' });
  // @ts-expect-error -- It takes an id.
  removeBlocks(block);
  // @ts-expect-error -- It takes a block.
  insertBlocks({ name: 'core/paragraph' });
  // @ts-expect-error -- A missing id must not stand for the whole post.
  replaceInnerBlocks(undefined, []);
  // @ts-expect-error -- A batch cannot wait.
  batch(async () => {});
  // @ts-expect-error -- It is no status.
  createNotice('fatal', 'Oh');
  // @ts-expect-error -- The name has no namespace.
  useCommand({ name: 'undo', label: 'Undo', callback() {} });
  // @ts-expect-error -- It has no label.
  useCommand({ name: 'acme/go', callback() {} });

  return [count, name?.length, isMade, saved, shortcut];
}
