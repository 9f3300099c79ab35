import type { BlockTransforms, RawNode } from '../../blocks/index.js';
import { fromMedia } from '../image/from-media.js';
import { isPicture, readPictureElement } from '../image/transforms.js';
import type { GalleryAttributes } from './save.js';
import { shortcodeOf, readShortcode } from './shortcode.js';

const isCaption = ({ nodeName }: RawNode) => nodeName === 'FIGCAPTION';

/** A figure of figures, which is how HTML, and a published gallery, group pictures. */
function isGallery(node: RawNode): boolean {
  const items = node.children.filter((child) => !isCaption(child));
  const text = (nodes: readonly RawNode[]) =>
    nodes.map(({ textContent }) => textContent.replace(/\s/g, '')).join('');
  return (
    node.nodeName === 'FIGURE' &&
    items.length > 1 &&
    items.every((item) => item.nodeName === 'FIGURE' && isPicture(item)) &&
    text([node]) === text(node.children)
  );
}

export const transforms: BlockTransforms<GalleryAttributes> = {
  from: [
    {
      type: 'block',
      blocks: ['core/image'],
      isMultiBlock: true,
      convert(given) {
        const images = [given].flat();
        const { align } = images[0]?.attributes ?? {};
        // The gallery decides where its pictures stand and how large they are.
        const unsized = { align: undefined, width: undefined, height: undefined };
        const isShared = images.every(({ attributes }) => attributes.align === align);
        return this.createBlock(
          'core/gallery',
          { align: isShared ? align : undefined },
          images.map((image) => this.cloneBlock(image, unsized)),
        );
      },
    },
    {
      type: 'block',
      blocks: ['core/shortcode'],
      isMultiBlock: false,
      isMatch: ({ text }: Record<string, unknown>) => readShortcode(text) !== undefined,
      transform({ text }: Record<string, unknown>) {
        const { ids, ...attributes } = readShortcode(text) ?? { ids: [], linkTo: 'none' };
        const linkDestination = attributes.linkTo;
        const images = ids.map((id) => this.createBlock('core/image', { id, linkDestination }));
        return this.createBlock('core/gallery', attributes, images);
      },
    },
    {
      type: 'raw',
      isMatch: isGallery,
      transform(node) {
        const items = node.children.filter((child) => !isCaption(child));
        return this.createBlock(
          'core/gallery',
          {
            caption: node.children.find(isCaption)?.innerHTML.trim(),
            columns: Number(/\bcolumns-([1-8])\b/.exec(node.className)?.[1]) || undefined,
            anchor: node.id || undefined,
          },
          items.map((item) => this.createBlock('core/image', readPictureElement(item))),
        );
      },
    },
    {
      type: 'files',
      priority: 5,
      isMatch: (files) => files.length > 1 && files.every(({ type }) => type.startsWith('image/')),
      transform(files, _onChange, upload) {
        const images = files.map((file) => {
          const image = this.createBlock('core/image');
          upload(image.clientId, file, fromMedia);
          return image;
        });
        return this.createBlock('core/gallery', {}, images);
      },
    },
  ],
  to: [
    {
      type: 'block',
      blocks: ['core/image'],
      isMatch: ({ dynamicContent }: GalleryAttributes) => !dynamicContent,
      transform({ align, caption }: GalleryAttributes, images) {
        const made = images.map((image) => this.cloneBlock(image, { align }));
        return [
          ...(made.length > 0 ? made : [this.createBlock('core/image', { align })]),
          ...(caption ? [this.createBlock('core/paragraph', { content: caption })] : []),
        ];
      },
    },
    {
      type: 'block',
      blocks: ['core/shortcode'],
      isMatch: (attributes: GalleryAttributes, { innerBlocks }) =>
        shortcodeOf(attributes, innerBlocks) !== undefined,
      transform(attributes: GalleryAttributes, images) {
        return this.createBlock('core/shortcode', { text: shortcodeOf(attributes, images) });
      },
    },
  ],
};
