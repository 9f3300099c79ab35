'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { InspectorControls, useBlockProps, useInnerBlocksProps } from '../../editor/index.js';
import { __ } from '../../i18n/index.js';
import { SelectControl } from '../../index.js';
import { LayoutChooser } from './layout-chooser.js';
import type { GroupAttributes } from './save.js';
import { variationOf } from './variations.js';

const describeElements = () =>
  new Map([
    ['div', __('A box with no meaning of its own.', 'quoin')],
    ['header', __('What introduces a page or a section.', 'quoin')],
    ['main', __('The chief content of the page. A page has only one.', 'quoin')],
    ['section', __('One part of a longer text, best begun with a heading.', 'quoin')],
    ['article', __('Content that would make sense by itself.', 'quoin')],
    ['aside', __('Content beside the point, such as a note or a tip.', 'quoin')],
    ['footer', __('What closes a page or a section.', 'quoin')],
    ['nav', __('The links by which people find their way.', 'quoin')],
  ]);

/** It is always a `div` here, as a post's landmarks are not those of the page that holds the editor. */
export function GroupEdit({ attributes, setAttributes }: BlockEditProps<GroupAttributes>) {
  const { tagName, style, backgroundColor, gradient } = attributes;
  // An empty group that has a look of its own may be there as a swatch or a space.
  const isUndecided = variationOf(attributes) === 'group' && !style && !backgroundColor && !gradient;
  const props = useInnerBlocksProps(useBlockProps(), {
    renderAppender: isUndecided ? LayoutChooser : undefined,
  });
  const elements = describeElements();
  const names = [...new Set([...elements.keys(), tagName])];
  return (
    <>
      <div {...props} />
      <InspectorControls>
        <SelectControl
          label={__('HTML element', 'quoin')}
          help={elements.get(tagName)}
          options={names.map((name) => ({ value: name, label: `<${name}>` }))}
          value={tagName}
          onChange={(name) => setAttributes({ tagName: name })}
        />
      </InspectorControls>
    </>
  );
}
