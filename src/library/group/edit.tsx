'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { InspectorControls, useBlockProps, useInnerBlocksProps } from '../../editor/index.js';
import { deferred } from '../deferred.js';
import { LayoutChooser } from './layout-chooser.js';
import type { GroupAttributes } from './save.js';
import { variationOf } from './variations.js';

const GroupSettings = /* @__PURE__ */ deferred('GroupSettings');

/** It is always a `div` here, as a post's landmarks are not those of the page that holds the editor. */
export function GroupEdit({ attributes, setAttributes }: BlockEditProps<GroupAttributes>) {
  const { style, backgroundColor, gradient } = attributes;
  // An empty group that has a look of its own may be there as a swatch or a space.
  const isUndecided = variationOf(attributes) === 'group' && !style && !backgroundColor && !gradient;
  const props = useInnerBlocksProps(useBlockProps(), {
    renderAppender: isUndecided ? LayoutChooser : undefined,
  });
  return (
    <>
      <div {...props} />
      <InspectorControls>
        <GroupSettings attributes={attributes} setAttributes={setAttributes} />
      </InspectorControls>
    </>
  );
}
