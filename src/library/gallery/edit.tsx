'use client';
import { Images } from 'lucide-react';
import type { BlockEditProps } from '../../blocks/index.js';
import { useEditorState } from '../../editor/context.js';
import {
  BlockControls,
  InspectorControls,
  MediaPlaceholder,
  useBlockProps,
  useInnerBlocksProps,
} from '../../editor/index.js';
import { __ } from '../../i18n/index.js';
import { Placeholder } from '../../index.js';
import { Caption } from '../caption.js';
import { deferred, MediaReplaceFlow } from '../deferred.js';
import { safeProps } from '../safe-props.js';
import { CAPTION_CLASS, getGalleryClass, type GalleryAttributes } from './save.js';
import { useAddImages } from './use-add-images.js';

const GallerySettings = /* @__PURE__ */ deferred('GallerySettings');

type EditProps = BlockEditProps<GalleryAttributes>;

const IMAGE = { name: 'core/image' };

function GalleryCaption({ attributes, setAttributes, isSelected, canAdd }: EditProps & { canAdd: boolean }) {
  return (
    <Caption
      className={CAPTION_CLASS}
      label={__('Gallery caption', 'quoin')}
      value={attributes.caption}
      isSelected={isSelected}
      showToolbarButton={canAdd}
      onChange={(caption) => setAttributes({ caption })}
    />
  );
}

function DynamicGallery(props: EditProps) {
  return (
    <figure {...useBlockProps()}>
      <Placeholder
        icon={Images}
        data-media=""
        label={__('Gallery', 'quoin')}
        instructions={__('The site chooses these pictures when it shows the post.', 'quoin')}
      />
      <GalleryCaption {...props} canAdd />
    </figure>
  );
}

function NestedGallery(props: EditProps) {
  const hasImages = useEditorState(({ tree }) => tree.order.has(props.clientId));
  const adding = useAddImages();
  const blockProps = useBlockProps(safeProps({ className: getGalleryClass(props.attributes) }));
  const { children, ...figureProps } = useInnerBlocksProps(blockProps, {
    orientation: 'horizontal',
    defaultBlock: IMAGE,
    renderAppender: false,
  });
  return (
    <figure {...figureProps}>
      {children}
      {!hasImages && (
        <MediaPlaceholder
          {...adding}
          icon={Images}
          labels={{
            title: __('Gallery', 'quoin'),
            instructions: __('Drop pictures here, or choose some.', 'quoin'),
          }}
        />
      )}
      <GalleryCaption {...props} canAdd={hasImages} />
      {hasImages && (
        <>
          <BlockControls group="other">
            <MediaReplaceFlow {...adding} name={__('Add pictures', 'quoin')} />
          </BlockControls>
          <InspectorControls>
            <GallerySettings {...props} />
          </InspectorControls>
        </>
      )}
    </figure>
  );
}

export function GalleryEdit(props: EditProps) {
  return props.attributes.dynamicContent ? <DynamicGallery {...props} /> : <NestedGallery {...props} />;
}
