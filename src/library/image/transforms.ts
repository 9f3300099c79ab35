import type { BlockTransforms, RawNode } from '../../blocks/index.js';
import { classNames } from '../../components/class-names.js';
import { classesOfNode } from '../raw-element.js';
import { fromMedia } from './from-media.js';
import type { ImageAttributes } from './save.js';

/** Whether an element holds one picture, perhaps with a link and a caption, and nothing that would be lost. */
export function isPicture(node: RawNode): boolean {
  if (node.nodeName === 'IMG') return node.hasAttribute('src');
  const { children } = node;
  const caption = children.find(({ nodeName }) => nodeName === 'FIGCAPTION');
  const [only, ...others] = children.filter((child) => child !== caption);
  return (
    node.matches('figure, p, a[href]') &&
    node.textContent.trim() === (caption?.textContent.trim() ?? '') &&
    only !== undefined &&
    others.length === 0 &&
    isPicture(only)
  );
}

const CLASS_WITH_MEANING = /^(?:align|wp-image-|size-|wp-block-image$|is-resized$)/;

export function readPictureElement(node: RawNode): Partial<ImageAttributes> {
  const image = node.nodeName === 'IMG' ? node : node.querySelector('img:not(figcaption *)');
  const link = node.nodeName === 'A' ? node : node.querySelector('a:not(figcaption *)');
  const classes = [...new Set([...classesOfNode(node), ...classesOfNode(image)])];
  const fromClass = (pattern: RegExp) => classes.map((name) => pattern.exec(name)?.[1]).find(Boolean);
  const read = (element: RawNode | null, name: string) => element?.getAttribute(name) ?? undefined;
  const width = read(image, 'width') ?? '';
  return {
    url: read(image, 'src'),
    alt: read(image, 'alt'),
    title: read(image, 'title'),
    caption: node.querySelector('figcaption')?.innerHTML.trim(),
    href: read(link, 'href'),
    rel: read(link, 'rel'),
    linkTarget: read(link, 'target'),
    linkDestination: link ? 'custom' : undefined,
    width: /^\d+$/.test(width) ? `${width}px` : undefined,
    id: Number(fromClass(/^wp-image-(\d+)$/)) || undefined,
    sizeSlug: fromClass(/^size-(.+)$/),
    align: fromClass(/^align(left|center|right|wide|full)$/),
    anchor: node.id || image?.id || undefined,
    className: classNames(...classes.filter((name) => !CLASS_WITH_MEANING.test(name))) || undefined,
  };
}

export const transforms: BlockTransforms<ImageAttributes> = {
  from: [
    {
      type: 'raw',
      isMatch: isPicture,
      transform(node) {
        return this.createBlock('core/image', readPictureElement(node));
      },
    },
    {
      type: 'files',
      isMatch: (files) => files.length > 0 && files.every(({ type }) => type.startsWith('image/')),
      transform(files, _onChange, upload) {
        return files.map((file) => {
          const block = this.createBlock('core/image');
          upload(block.clientId, file, fromMedia);
          return block;
        });
      },
    },
  ],
};
