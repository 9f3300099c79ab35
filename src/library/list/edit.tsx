'use client';
import { List, ListOrdered } from 'lucide-react';
import type { BlockEditProps } from '../../blocks/index.js';
import { BlockControls, InspectorControls, useBlockProps, useInnerBlocksProps } from '../../editor/index.js';
import { __ } from '../../i18n/index.js';
import { NumberControl, SelectControl, ToggleControl, ToolbarButton } from '../../index.js';
import { StoredLines } from '../stored-lines.js';
import { getMarkerStyle, type ListAttributes } from './save.js';

const ITEM = { name: 'core/list-item' };

const TEMPLATE = [[ITEM.name]] as const;

const describeMarkers = () => [
  { value: 'decimal', label: __('Numbers (1, 2, 3)', 'quoin') },
  { value: 'upper-alpha', label: __('Capital letters (A, B, C)', 'quoin') },
  { value: 'lower-alpha', label: __('Small letters (a, b, c)', 'quoin') },
  { value: 'upper-roman', label: __('Capital Roman (I, II, III)', 'quoin') },
  { value: 'lower-roman', label: __('Small Roman (i, ii, iii)', 'quoin') },
];

function Numbering({
  attributes: { type = 'decimal', start, reversed },
  setAttributes,
}: BlockEditProps<ListAttributes>) {
  const markers = describeMarkers();
  const isKnown = markers.some(({ value }) => value === type);
  return (
    <>
      <SelectControl
        label={__('Numbering', 'quoin')}
        options={isKnown ? markers : [...markers, { value: type, label: type }]}
        value={type}
        onChange={(next) => setAttributes({ type: next === 'decimal' ? undefined : next })}
      />
      <NumberControl
        label={__('Start at', 'quoin')}
        step={1}
        value={start ?? null}
        onChange={(next) => setAttributes({ start: next ?? undefined })}
      />
      <ToggleControl
        label={__('Count down', 'quoin')}
        checked={Boolean(reversed)}
        onChange={(isOn) => setAttributes({ reversed: isOn || undefined })}
      />
    </>
  );
}

export function ListEdit(props: BlockEditProps<ListAttributes>) {
  const { attributes, setAttributes } = props;
  const { ordered, start, reversed, values } = attributes;
  const marker = getMarkerStyle(attributes);
  // The wrapper's usual role would leave the items with no list.
  const blockProps = useBlockProps({
    role: 'list',
    style: /^[a-z-]+$/.test(marker?.listStyleType ?? '') ? marker : undefined,
  });
  const { children, ...rest } = useInnerBlocksProps(blockProps, {
    template: values ? undefined : TEMPLATE,
    defaultBlock: ITEM,
    renderAppender: values ? false : undefined,
  });
  const Tag = ordered ? 'ol' : 'ul';
  return (
    <>
      <Tag {...rest} {...(ordered && { start, reversed })}>
        <StoredLines value={values} onChange={(html) => setAttributes({ values: html })} />
        {children}
      </Tag>
      <BlockControls group="block" shareWithChildBlocks>
        <ToolbarButton
          icon={List}
          label={__('Bulleted', 'quoin')}
          isPressed={!ordered}
          onClick={() =>
            setAttributes({ ordered: false, start: undefined, reversed: undefined, type: undefined })
          }
        />
        <ToolbarButton
          icon={ListOrdered}
          label={__('Numbered', 'quoin')}
          isPressed={ordered}
          onClick={() => setAttributes({ ordered: true })}
        />
      </BlockControls>
      {ordered && (
        <InspectorControls>
          <Numbering {...props} />
        </InspectorControls>
      )}
    </>
  );
}
