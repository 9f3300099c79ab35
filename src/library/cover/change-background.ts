import type { BlockEditProps } from '../../blocks/index.js';
import { toHex, type Color } from '../../color/color.js';
import type { EditorController } from '../../editor/controller.js';
import { batch } from '../../editor/hooks/batch.js';
import { toLoadable } from '../../editor/media/kept-files.js';
import type { MediaItem } from '../../storage/index.js';
import { isVideoItem } from '../video/media-kind.js';
import type { CoverAttributes } from './appearance.js';
import { readAverageColor } from './average-color.js';
import { isDarkCover, type Presets } from './darkness.js';
import { NO_MEDIA } from './no-media.js';

/** How long a chosen picture is held back, so that it can come in with text of the right colour. */
const PATIENCE_MS = 1500;

interface Reading {
  url: string;
  done: Promise<unknown>;
  color?: Color;
}

type Cover = Pick<BlockEditProps<CoverAttributes>, 'attributes' | 'setAttributes'> & Presets;

/** The ways to change a cover's media and overlay, each of which sets `isDark` in the same undo step. */
export function createBackground(editor: EditorController, clientId: string, latest: { current: Cover }) {
  let reading: Reading | undefined;
  let chosen: MediaItem | undefined;

  function read({ url, backgroundType }: Pick<CoverAttributes, 'url' | 'backgroundType'>) {
    const page = editor.view.elementOf(clientId)?.ownerDocument;
    if (!url || !page || backgroundType === 'embed-video') return undefined;
    if (reading?.url === url) return reading;
    const started: Reading = {
      url,
      done: toLoadable(editor, url)
        .then((loadable) => readAverageColor(page, loadable, backgroundType === 'video'))
        .then((color) => (started.color = color)),
    };
    return (reading = started);
  }

  function change(changes: Partial<CoverAttributes>) {
    const next = { ...latest.current.attributes, ...changes };
    const picture = read(next);
    const presets = { ...latest.current, element: editor.view.elementOf(clientId) };
    const judge = () => ({ isDark: isDarkCover(next, presets, picture?.color) });
    const before = editor.state.tree.blocks;
    latest.current.setAttributes({ ...changes, ...judge() });
    const after = editor.state.tree.blocks;
    if (!picture || picture.color || after === before) return;
    // After any other edit, a late answer would land in the wrong undo step, so the cautious guess stands.
    void picture.done.then(() => {
      if (editor.state.tree.blocks === after)
        batch(editor, () => latest.current.setAttributes(judge()), true);
    });
  }

  async function selectMedia(media: MediaItem) {
    chosen = media;
    if (media.url === latest.current.attributes.url) return;
    const isVideo = isVideoItem(media);
    const source = { url: media.url, backgroundType: isVideo ? 'video' : 'image' };
    const picture = read(source);
    await Promise.race([picture?.done, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
    if (chosen !== media) return;
    const old = latest.current.attributes;
    // WordPress tints the overlay from the picture until the author picks a colour.
    const isTinted = old.isUserOverlayColor === false && old.customOverlayColor;
    const changes = {
      ...NO_MEDIA,
      ...source,
      id: media.id,
      alt: isVideo ? '' : (media.alt ?? ''),
      ...(isVideo && { hasParallax: false, isRepeated: false }),
      ...(isTinted && picture?.color && { customOverlayColor: toHex(picture.color) }),
      // At full strength the overlay would hide the picture.
      dimRatio: !old.url && old.dimRatio === 100 ? 50 : old.dimRatio,
    };
    batch(editor, () => change(changes));
  }

  return { read, change, selectMedia };
}

export type Background = ReturnType<typeof createBackground>;
