import type { BlockTransforms, RawNode } from '../../blocks/index.js';
import { isPlayer, readPlayer } from './read-player.js';
import type { VideoAttributes } from './save.js';
import type { Track } from './tracks.js';

const read = (node: RawNode, name: string) => node.getAttribute(name) || undefined;

const readTrack = (node: RawNode): Track => ({
  src: read(node, 'src'),
  label: read(node, 'label'),
  srcLang: read(node, 'srclang'),
  kind: read(node, 'kind'),
  default: node.hasAttribute('default') || undefined,
});

export const transforms: BlockTransforms<VideoAttributes> = {
  from: [
    {
      type: 'raw',
      isMatch: (node) => isPlayer(node, 'video'),
      transform(node) {
        const { player, attributes } = readPlayer(node, 'video');
        // It gets controls even if it had none, since the script that worked it does not come along.
        return this.createBlock('core/video', {
          ...attributes,
          poster: read(player, 'poster'),
          muted: player.hasAttribute('muted'),
          playsInline: player.hasAttribute('playsinline'),
          tracks: player.querySelectorAll('track[src]').map(readTrack),
        });
      },
    },
    {
      type: 'files',
      isMatch: (files) => files.length > 0 && files.every(({ type }) => type.startsWith('video/')),
      transform(files, _onChange, upload) {
        return files.map((file) => {
          const block = this.createBlock('core/video');
          upload(block.clientId, file, ({ url, id, width, height }) => ({ src: url, id, width, height }));
          return block;
        });
      },
    },
  ],
};
