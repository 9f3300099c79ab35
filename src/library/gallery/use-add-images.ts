'use client';
import { useClientId, useEditor } from '../../editor/context.js';
import { uploadInto } from '../../editor/media/upload-into.js';
import { checkClip } from '../../editor/paste/read-clipboard.js';
import { getBlock, getChildren } from '../../editor/state/tree.js';
import { __, _n, sprintf } from '../../i18n/index.js';
import { speak } from '../../index.js';
import type { MediaItem } from '../../storage/index.js';
import { fromMedia } from '../image/from-media.js';
import { linkFor, shapeFor } from './shared-look.js';

/** The props by which a media control adds images at the end of its gallery. */
export function useAddImages() {
  const parent = useClientId('Gallery');
  const editor = useEditor();
  const gallery = () => getBlock(editor.state.tree, parent)?.attributes ?? {};

  function describe(media: MediaItem) {
    const image = fromMedia(media);
    return { ...image, ...linkFor(gallery(), image) };
  }

  function add(images: object[]) {
    const { registry, tree } = editor.state;
    const insert = images.map((image) =>
      registry.createBlock('core/image', { ...shapeFor(gallery()), ...image }),
    );
    const step = { parent, index: getChildren(tree, parent).length, remove: 0, insert };
    if (insert.length === 0 || !editor.post.dispatch({ steps: [step] })) return [];
    // translators: %d is a number.
    speak(sprintf(_n('%d picture added.', '%d pictures added.', insert.length, 'quoin'), insert.length));
    return insert;
  }

  function onFiles(files: File[]) {
    try {
      checkClip({ html: '', text: '', files });
    } catch (error) {
      return editor.notify((error as Error).message, { status: 'error' });
    }
    const pictures = files.filter(({ type }) => type.startsWith('image/'));
    const refused = files.filter((file) => !pictures.includes(file)).map(({ name }) => name);
    if (refused.length > 0) {
      // translators: %s is a list of files' names.
      const message = __('Not added, as a gallery takes only pictures: %s.', 'quoin');
      editor.notify(sprintf(message, refused.join(__(', ', 'quoin'))), { status: 'warning' });
    }
    const blocks = add(pictures.map(() => ({})));
    const upload = uploadInto(editor);
    pictures.forEach((file, index) => blocks[index] && upload(blocks[index].clientId, file, describe));
  }

  return {
    multiple: true,
    allowedTypes: ['image'],
    onSelect: (items: MediaItem[]) => void add(items.map(describe)),
    onFiles,
  } as const;
}
