'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { CommandButton } from '../../editor/commands/command-controls.js';
import { BlockControls, RichText, useBlockProps, useInnerBlocksProps } from '../../editor/index.js';
import { __ } from '../../i18n/index.js';
import type { ListItemAttributes } from './save.js';

/** The text is a field inside the `li`, which could not be both an item and a text box. */
export function ListItemEdit({ attributes, setAttributes, mergeBlocks }: BlockEditProps<ListItemAttributes>) {
  const { children, ...props } = useInnerBlocksProps(useBlockProps({ role: 'listitem' }), {
    renderAppender: false,
  });
  return (
    <li {...props}>
      <RichText
        identifier="content"
        placeholder={attributes.placeholder || __('Add a point…', 'quoin')}
        value={attributes.content}
        onChange={(content) => setAttributes({ content })}
        onMerge={mergeBlocks}
      />
      {children}
      <BlockControls group="block">
        <CommandButton command="outdent" />
        <CommandButton command="indent" />
      </BlockControls>
    </li>
  );
}
