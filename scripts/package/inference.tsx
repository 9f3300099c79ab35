// Compiled against the installed package: a block's attribute types follow from its schemas.
import { registerBlockType, type AttributesOf, type BlockEditProps } from 'quoin/blocks';

registerBlockType('acme/inferred', {
  title: 'Inferred',
  attributes: {
    text: { type: 'rich-text', source: 'rich-text', selector: 'p' },
    size: { type: 'number', default: 2 },
    tone: { enum: ['calm', 'loud'] },
    links: {
      type: 'array',
      default: [],
      source: 'query',
      selector: 'a',
      query: { label: { type: 'string', source: 'text' } },
    },
  },
  edit({ attributes, setAttributes }) {
    attributes.tone satisfies 'calm' | 'loud' | undefined;
    attributes.links[0]?.label satisfies string | undefined;
    // @ts-expect-error -- It is a number.
    setAttributes({ size: 'big' });
    // @ts-expect-error -- There is no such attribute.
    return <p>{attributes.colour}</p>;
  },
  save: ({ attributes }) => <p>{attributes.text.trim() + attributes.size.toFixed()}</p>,
});

// As TypeScript reads a JSON file, with no literal types.
const metadata = {
  name: 'acme/json',
  title: 'From JSON',
  attributes: {
    count: { type: 'number', default: 1 },
    text: { type: 'string', source: 'html', selector: 'p' },
  },
};
const Edit = ({ attributes }: BlockEditProps<AttributesOf<typeof metadata.attributes>>) =>
  attributes.text?.trim();
registerBlockType(metadata, { edit: Edit, save: ({ attributes }) => attributes.count.toFixed() });

registerBlockType<{ count: 1 | 2 }>(metadata, { save: ({ attributes }) => attributes.count satisfies 1 | 2 });
