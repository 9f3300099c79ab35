import type { BlockTransform, BlockTransforms } from '../../blocks/index.js';
import type { TransformScope } from '../../blocks/transforms/types.js';
import type { StyledAttributes } from '../style-change.js';

export type LinesAttributes = StyledAttributes & { content: string };

/** Flowing text as it reads, with a newline for each line break. */
const toLines = (html = '') =>
  html
    .replace(/[ \t]*[\r\n][ \t\r\n]*/g, ' ')
    .replace(/<br\s*\/?> ?/gi, '\n')
    .replaceAll('&nbsp;', ' ');

/** Lines as flowing text, in which indents and runs of spaces would otherwise be lost. */
const toFlowing = (html = '') =>
  html.replace(/\r\n?|\n|<br\s*\/?>/gi, '\n').replace(/<[^>]*>|^[ \t]+|[ \t]{2,}|\t|\n/gm, (found) => {
    if (found.startsWith('<')) return found;
    return found === '\n' ? '<br>' : found.replaceAll('\t', '    ').replaceAll(' ', '&nbsp;');
  });

/** The ways into and out of a block whose white space counts: from paragraphs, a heading, or another of its kind. */
export function createLineTransforms(
  name: string,
  ...more: BlockTransform[]
): BlockTransforms<LinesAttributes> {
  const isCode = name === 'core/code';
  // A browser drops a newline that comes straight after `<pre>`.
  const fit = (content: string) =>
    isCode ? content.replace(/<br\s*\/?>/gi, '\n') : content.replace(/^\n/, '<br>');
  return {
    from: [
      {
        type: 'block',
        blocks: ['core/paragraph', 'core/heading'],
        isMultiBlock: true,
        transform(all: LinesAttributes[]) {
          const content = fit(all.map((one) => toLines(one.content)).join(isCode ? '\n' : '\n\n'));
          return this.createBlock(name, { content });
        },
      },
      {
        type: 'block',
        blocks: ['core/code', 'core/preformatted', 'core/verse'].filter((other) => other !== name),
        transform(this: TransformScope, { content = '' }: Partial<LinesAttributes>) {
          return this.createBlock(name, { content: fit(content) });
        },
      },
      ...more,
    ],
    to: [
      {
        type: 'block',
        blocks: ['core/paragraph'],
        transform(from: LinesAttributes) {
          return this.createBlock('core/paragraph', { content: toFlowing(from.content) });
        },
      },
    ],
  };
}
