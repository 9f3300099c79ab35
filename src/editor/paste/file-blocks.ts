import { findTransform, type Block } from '../../blocks/index.js';
import { toBlockList } from '../../blocks/transforms/find.js';
import { __, sprintf } from '../../i18n/index.js';
import type { EditorController } from '../controller.js';
import { setAttributes } from '../state/block-edits.js';
import { FOLLOW_UP } from '../state/history.js';

/** The blocks that `files` transforms make of files. Those that none claims are named in a notice. */
export function blocksFromFiles(editor: EditorController, files: readonly File[]): Block[] {
  const { registry } = editor.state;
  const transforms = registry.getBlockTransforms('from').filter((transform) => transform.type === 'files');
  const claimFor = (some: readonly File[]) =>
    findTransform(transforms, ({ isMatch }) => isMatch?.(some) ?? true);

  // A transform may call this at once, before its blocks are in the post. Reading a file is no undo step of its own.
  const update = (clientId: string, attributes: object) =>
    queueMicrotask(() => {
      const edit = setAttributes(editor.state, clientId, attributes);
      editor.post.dispatch(edit && { ...edit, group: FOLLOW_UP });
    });

  const groups = claimFor(files) ? [files] : files.map((file) => [file]);
  const refused = groups.filter((group) => !claimFor(group)).flat();
  if (refused.length > 0) {
    const names = refused.map(({ name }) => name).join(__(', ', 'quoin'));
    // translators: %s is a list of files' names.
    editor.notify(sprintf(__('Not imported, as no block takes such a file: %s.', 'quoin'), names), {
      status: 'warning',
    });
  }
  return groups.flatMap((group) => toBlockList(claimFor(group)?.transform.call(registry, group, update)));
}
