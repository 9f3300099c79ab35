import { messageOf } from '../../blocks/message-of.js';
import type { EditorController } from '../../editor/controller.js';
import { selectorsOf } from '../../editor/hooks/selectors.js';
import { actionsOf } from '../../editor/hooks/use-dispatch.js';
import { uploadInto } from '../../editor/media/upload-into.js';
import { checkClip } from '../../editor/paste/clip.js';
import { __, _n, sprintf } from '../../i18n/index.js';
import { speak } from '../../index.js';
import type { MediaItem } from '../../storage/index.js';
import { fromMedia } from '../image/from-media.js';
import { linkFor, shapeFor } from './shared-look.js';

/** The ways to add images at the end of a gallery. */
export function imageAdder(editor: EditorController, parent: string) {
  const { getBlockAttributes, getRegistry } = selectorsOf(editor);
  const { insertBlocks, createNotice } = actionsOf(editor);
  const gallery = () => getBlockAttributes(parent) ?? {};

  function describe(media: MediaItem) {
    const image = fromMedia(media);
    return { ...image, ...linkFor(gallery(), image) };
  }

  function add(images: object[]) {
    const insert = images.map((image) =>
      getRegistry().createBlock('core/image', { ...shapeFor(gallery()), ...image }),
    );
    if (insert.length === 0 || !getBlockAttributes(parent)) return [];
    if (!insertBlocks(insert, undefined, parent, false)) return [];
    // translators: %d is a number.
    speak(sprintf(_n('%d picture added.', '%d pictures added.', insert.length, 'quoin'), insert.length));
    return insert;
  }

  function onFiles(files: File[]) {
    try {
      checkClip({ html: '', text: '', files });
    } catch (error) {
      return createNotice('error', messageOf(error));
    }
    const pictures = files.filter(({ type }) => type.startsWith('image/'));
    const refused = files.filter((file) => !pictures.includes(file)).map(({ name }) => name);
    if (refused.length > 0) {
      // translators: %s is a list of files' names.
      const message = __('Not added, as a gallery takes only pictures: %s.', 'quoin');
      createNotice('warning', sprintf(message, refused.join(__(', ', 'quoin'))));
    }
    const blocks = add(pictures.map(() => ({})));
    const upload = uploadInto(editor);
    pictures.forEach((file, index) => blocks[index] && upload(blocks[index].clientId, file, describe));
  }

  return { onSelect: (items: MediaItem[]) => void add(items.map(describe)), onFiles };
}
