// The edits made to every block of a post. Each gives `changes` by path, or nothing if the type has no such thing.
// They go by a type's attributes and supports alone, so that a new block is covered once it is registered.
import { isHtml, leaves } from './attributes.js';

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

const isText = (schema) => isHtml(schema) || schema?.source === 'text';

const withMoreText = (value, schema) =>
  (value ?? '') + (isHtml(schema) ? 'Salt &amp; <em>pépper</em> -- $&amp;' : 'Salt & <pépper>');

const isAddress = (path, schema) =>
  /^(?:href|src|poster)$/.test(schema?.source === 'attribute' ? schema.attribute : '') || path === 'url';

export const edits = {
  text: (type, attributes) =>
    Object.fromEntries(
      Object.entries(type.attributes)
        .filter(([, schema]) => isText(schema))
        // These hold the lines of an older form, which are inner blocks now, and no `save` writes them.
        .filter(([, schema]) => !schema.multiline)
        .map(([key, schema]) => [key, withMoreText(attributes[key], schema)]),
    ),

  /** Every second text inside a `query` attribute, such as a table's cells, so that their neighbours go unedited. */
  'text in a list': (type, attributes) =>
    Object.fromEntries(
      leaves(attributes, type.attributes)
        .filter(([path, , schema]) => path.includes('.') && isText(schema))
        .filter((_, index) => index % 2 === 0)
        .map(([path, value, schema]) => [path, withMoreText(value, schema)]),
    ),

  /** Only those that are set: without its address, an element is often not there to take another. */
  address: (type, attributes) =>
    Object.fromEntries(
      leaves(attributes, type.attributes)
        .filter(([path, value, schema]) => value && isAddress(path, schema))
        .map(([path, value]) => [path, `${value}${value.includes('?') ? '&' : '?'}a=1&copy=é`]),
    ),

  'alt text': (type, attributes, html) =>
    Object.fromEntries(
      Object.entries(/<img\b/i.test(html) ? type.attributes : {})
        .filter(([key, { attribute }]) => key === 'alt' || attribute === 'alt')
        .map(([key]) => [key, `${attributes[key] ?? ''}Salt & "pépper" <here>`]),
    ),

  class: (type, { className }) =>
    type.supports?.customClassName === false ? {} : { className: `${className ?? ''} is-style-a--b`.trim() },

  'preset colour': colorEdit(['ink2blue'], ['pale-sand']),
  'custom colour': colorEdit([undefined, '#123456'], [undefined, 'rgb(250, 240, 230)']),
  'no colour': colorEdit([], []),

  alignment({ supports, attributes }, { align }) {
    if (!supports?.align) return {};
    const values = supports.align === true ? ['left', 'center', 'right', 'wide', 'full'] : supports.align;
    return { align: other([...values, attributes.align?.default], align) };
  },

  'text alignment'({ supports }, { style }) {
    if (!supports?.typography?.textAlign) return {};
    const current = style?.typography?.textAlign;
    return { 'style.typography.textAlign': other(['right', 'center', undefined], current) };
  },
};

/** The edits that are also made to inner blocks that a migration made, such as the items of an old list. */
export const INNER_EDITS = ['text', 'address', 'alt text'];

export function getChanges(edit, block, registry) {
  const type = registry.getBlockType(block.name);
  if (!type) return {};
  return edits[edit](
    type,
    block.attributes,
    block.source?.pieces.join('') ?? registry.getBlockContent(block),
  );
}
