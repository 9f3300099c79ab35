import { findTransform, type Block } from '../../blocks/index.js';
import { toBlockList } from '../../blocks/transforms/find.js';
import { __, sprintf } from '../../i18n/index.js';
import type { EditorController } from '../controller.js';
import { completeBlock } from '../media/complete-block.js';
import { uploadInto } from '../media/upload-into.js';
import { canInsert } from '../state/rules.js';

/**
 * The blocks that `files` transforms make of files, for the list of `parent`: by default, the list that the selection
 * is in. Files that none claims are named in a notice.
 */
export function blocksFromFiles(
  editor: EditorController,
  files: readonly File[],
  parent = editor.state.tree.places.get(editor.state.selection?.start.clientId ?? '')?.parent ?? null,
): Block[] {
  const { state } = editor;
  const { registry } = state;
  const transforms = registry.getBlockTransforms('from').filter((transform) => transform.type === 'files');
  // Pictures make a gallery, but in a gallery they make images.
  const fitting = transforms.filter(({ blockName }) => canInsert(state, blockName, parent));
  const claimFor = (some: readonly File[]) =>
    [fitting, transforms]
      .map((list) => findTransform(list, ({ isMatch }) => isMatch?.(some) ?? true))
      .find(Boolean);

  // A transform may call this at once, before its blocks are in the post.
  const update = (clientId: string, attributes: object) =>
    queueMicrotask(() => completeBlock(editor.post, clientId, attributes));
  const upload = uploadInto(editor);

  const groups = claimFor(files) ? [files] : files.map((file) => [file]);
  const refused = groups.filter((group) => !claimFor(group)).flat();
  if (refused.length > 0) {
    const names = refused.map(({ name }) => name).join(__(', ', 'quoin'));
    // translators: %s is a list of files' names.
    editor.notify(sprintf(__('Not imported, as no block takes such a file: %s.', 'quoin'), names), {
      status: 'warning',
    });
  }
  return groups.flatMap((group) =>
    toBlockList(claimFor(group)?.transform.call(registry, group, update, upload)),
  );
}
