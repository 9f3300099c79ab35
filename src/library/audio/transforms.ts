import type { BlockTransforms } from '../../blocks/index.js';
import { isPlayer, readPlayer } from '../video/read-player.js';
import type { AudioAttributes } from './save.js';

export const transforms: BlockTransforms<AudioAttributes> = {
  from: [
    {
      type: 'raw',
      isMatch: (node) => isPlayer(node, 'audio'),
      transform(node) {
        return this.createBlock('core/audio', readPlayer(node, 'audio').attributes);
      },
    },
    {
      type: 'files',
      isMatch: (files) => files.length > 0 && files.every(({ type }) => type.startsWith('audio/')),
      transform(files, _onChange, upload) {
        return files.map((file) => {
          const block = this.createBlock('core/audio');
          upload(block.clientId, file, ({ url, id }) => ({ src: url, id }));
          return block;
        });
      },
    },
  ],
};
