'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { BlockControls, InspectorControls, useBlockProps, useInnerBlocksProps } from '../../editor/index.js';
import { deferred } from '../deferred.js';
import { StoredLines } from '../stored-lines.js';
import { getMarkerStyle, type ListAttributes } from './save.js';

const ListKind = /* @__PURE__ */ deferred('ListKind');
const Numbering = /* @__PURE__ */ deferred('Numbering');

const ITEM = { name: 'core/list-item' };

const TEMPLATE = [[ITEM.name]] as const;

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
        <ListKind attributes={attributes} setAttributes={setAttributes} />
      </BlockControls>
      {ordered && (
        <InspectorControls>
          <Numbering {...props} />
        </InspectorControls>
      )}
    </>
  );
}
