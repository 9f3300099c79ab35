// The edits made to every block of a post. Each gives `changes` by path, or nothing if the type has no such thing.
// They go by a type's attributes and supports alone, so that a new block is covered once it is registered.
import { isHtml } from './attributes.js';

const other = (values, current) => values[(values.indexOf(current) + 1) % values.length];

const hasColor = ({ supports }, kind) => Boolean(supports?.color) && supports.color[kind] !== false;

/** `text` and `background` are each a pair of a preset and a custom colour. */
const colorEdit = (text, background) => (type) => ({
  ...(hasColor(type, 'text') && { textColor: text[0], 'style.color.text': text[1] }),
  ...(hasColor(type, 'background') && {
    backgroundColor: background[0],
    'style.color.background': background[1],
    gradient: undefined,
    'style.color.gradient': undefined,
  }),
});

export const edits = {
  text: (type, attributes) =>
    Object.fromEntries(
      Object.entries(type.attributes)
        .filter(([, schema]) => isHtml(schema) || schema.source === 'text')
        // These hold the lines of an older form, which are inner blocks now, and no `save` writes them.
        .filter(([, schema]) => !schema.multiline)
        .map(([key, schema]) => [
          key,
          (attributes[key] ?? '') +
            (isHtml(schema) ? 'Salt &amp; <em>pépper</em> -- $&amp;' : 'Salt & <pépper>'),
        ]),
    ),

  class: (type, { className }) =>
    type.supports?.customClassName === false ? {} : { className: `${className ?? ''} is-style-a--b`.trim() },

  'preset colour': colorEdit(['ink2blue'], ['pale-sand']),
  'custom colour': colorEdit([undefined, '#123456'], [undefined, 'rgb(250, 240, 230)']),
  'no colour': colorEdit([], []),

  alignment({ supports }, { align }) {
    if (!supports?.align) return {};
    const values = supports.align === true ? ['left', 'center', 'right', 'wide', 'full'] : supports.align;
    return { align: other([...values, undefined], align) };
  },

  'text alignment'({ supports }, { style }) {
    if (!supports?.typography?.textAlign) return {};
    const current = style?.typography?.textAlign;
    return { 'style.typography.textAlign': other(['right', 'center', undefined], current) };
  },
};
