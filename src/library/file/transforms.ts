import type { BlockAttributes, BlockTransforms } from '../../blocks/index.js';
import { isSafeUrl } from '../../html/url.js';
import { fromMedia } from './from-media.js';
import type { FileAttributes } from './save.js';

/** Each block that shows a file: where it keeps the address, and the endings of the files that it can show. */
const SHOWN = [
  { name: 'core/image', key: 'url', endings: /\.(?:avif|gif|jpe?g|png|svg|webp)$/i },
  { name: 'core/audio', key: 'src', endings: /\.(?:aac|flac|m4a|mp3|og[ag]|opus|wav)$/i },
  { name: 'core/video', key: 'src', endings: /\.(?:m4v|mov|mp4|ogv|webm)$/i },
];

type Transforms = Required<BlockTransforms<FileAttributes>>;

const fromShown = ({ name, key }: (typeof SHOWN)[number]): Transforms['from'][number] => ({
  type: 'block',
  blocks: [name],
  isMultiBlock: false,
  // A file that is kept in the post has no address that a link may lead to.
  isMatch: ({ [key]: url }: BlockAttributes) => typeof url === 'string' && url !== '' && isSafeUrl(url),
  transform({ [key]: url, id, caption, align }: BlockAttributes) {
    const block = this.createBlock('core/file', { id, align });
    const file = fromMedia({ url: String(url) }, block.clientId);
    // The name is a link, and a link cannot hold another.
    const fileName =
      String(caption ?? '').replace(/<\/?a(?:\s(?:"[^"]*"|'[^']*'|[^>"'])*)?>/gi, '') || file.fileName;
    return { ...block, attributes: { ...block.attributes, ...file, id, fileName } };
  },
});

const toShown = ({ name, key, endings }: (typeof SHOWN)[number]): Transforms['to'][number] => ({
  type: 'block',
  blocks: [name],
  isMatch: ({ href = '' }: FileAttributes) => endings.test(href.split(/[?#]/)[0] ?? ''),
  transform({ href, id, fileName, align }: FileAttributes) {
    return this.createBlock(name, { [key]: href, id, caption: fileName, align });
  },
});

export const transforms: BlockTransforms<FileAttributes> = {
  from: [
    .../* @__PURE__ */ SHOWN.map(fromShown),
    {
      type: 'files',
      // Last, and one at a time, so that the pictures among mixed files still become images.
      priority: 20,
      isMatch: (files) => files.length === 1,
      transform(files, _onChange, upload) {
        return files.map((file) => {
          const block = this.createBlock('core/file');
          upload(block.clientId, file, (media) =>
            fromMedia({ ...media, title: media.title || file.name }, block.clientId),
          );
          return block;
        });
      },
    },
  ],
  to: /* @__PURE__ */ SHOWN.map(toShown),
};
