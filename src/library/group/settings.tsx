'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { __ } from '../../i18n/index.js';
import { SelectControl } from '../../index.js';
import type { GroupAttributes } from './save.js';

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

export function GroupSettings({
  attributes,
  setAttributes,
}: Pick<BlockEditProps<GroupAttributes>, 'attributes' | 'setAttributes'>) {
  const { tagName } = attributes;
  const elements = describeElements();
  const names = [...new Set([...elements.keys(), tagName])];
  return (
    <SelectControl
      label={__('HTML element', 'quoin')}
      help={elements.get(tagName)}
      options={names.map((name) => ({ value: name, label: `<${name}>` }))}
      value={tagName}
      onChange={(name) => setAttributes({ tagName: name })}
    />
  );
}
