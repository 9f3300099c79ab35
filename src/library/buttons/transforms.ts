import { applySplices, isElement } from '../../blocks/html/nodes.js';
import { setAttribute } from '../../blocks/html/edit-tag.js';
import { parseHtml } from '../../blocks/html/parse-html.js';
import { selectEvery } from '../../blocks/html/select.js';
import { getBlockType, type Block, type BlockAttributes, type BlockTransforms } from '../../blocks/index.js';
import { carrySettings } from '../../blocks/transforms/carry.js';
import type { ButtonAttributes } from '../button/appearance.js';
import type { ButtonsAttributes } from './save.js';

const linksIn = (html: string) => selectEvery(parseHtml(html), 'a');

const contentOf = ({ content }: BlockAttributes) => String(content ?? '');

/** A link cannot hold another, so the text's link becomes the button's. */
function toButton(html: string): Partial<ButtonAttributes> {
  const [link] = linksIn(html);
  if (!link) return { text: html };
  const text = applySplices(html, [
    { start: link.start, end: link.contentStart, text: '' },
    { start: link.contentEnd, end: link.end, text: '' },
  ]);
  const { href, target, rel, title } = link.attribs;
  return { text, url: href, linkTarget: target, rel, title };
}

function toText({ text, url, linkTarget, rel, title }: Partial<ButtonAttributes>): string {
  if (!url) return text ?? '';
  let tag = '<a>';
  for (const [name, value] of Object.entries({ href: url, target: linkTarget, rel, title })) {
    const link = parseHtml(tag).children.find(isElement);
    if (link && value) tag = applySplices(tag, setAttribute(link, name, value));
  }
  return `${tag}${text ?? ''}</a>`;
}

/** A paragraph's look belongs to its button, not to the row of buttons. */
const dressedAs = (source: Block, made: Block) => carrySettings({ getBlockType }, [source], made);

export const transforms: BlockTransforms<ButtonsAttributes> = {
  from: [
    {
      type: 'block',
      blocks: ['core/paragraph'],
      isMultiBlock: true,
      isMatch: (all: BlockAttributes[]) => all.every((one) => linksIn(contentOf(one)).length <= 1),
      convert(given) {
        const buttons = [given]
          .flat()
          .map((one) => dressedAs(one, this.createBlock('core/button', toButton(contentOf(one.attributes)))));
        return this.createBlock('core/buttons', {}, buttons);
      },
    },
  ],
  to: [
    {
      type: 'block',
      blocks: ['core/paragraph'],
      isMatch: (_attributes: ButtonsAttributes, { innerBlocks }: Block) =>
        innerBlocks.some(({ name }) => name === 'core/button'),
      transform(_attributes: ButtonsAttributes, innerBlocks: readonly Block[]) {
        return innerBlocks.map((block) =>
          block.name === 'core/button'
            ? dressedAs(block, this.createBlock('core/paragraph', { content: toText(block.attributes) }))
            : block,
        );
      },
    },
  ],
};
