import { InnerBlocksContent } from '../../blocks/inner-blocks-content.js';
import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockDeprecation } from '../../blocks/types.js';
import { classNames } from '../../components/class-names.js';
import { only } from '../old-limits.js';
import { isTextAlign } from '../paragraph/text-align.js';
import metadata from './block.json' with { type: 'json' };
import type { ButtonsAttributes } from './save.js';

type OldAttributes = ButtonsAttributes & { contentJustification?: string; orientation?: string };

/** Justification and orientation had keys and classes of their own. Before that, `align` placed the buttons. */
const withoutLayout: BlockDeprecation<OldAttributes> = {
  attributes: { contentJustification: { type: 'string' }, orientation: { type: 'string' } },
  canHold: /* @__PURE__ */ only('align', 'anchor'),
  supports: { ...metadata.supports, align: true },
  isEligible: ({ contentJustification, orientation, align }) =>
    Boolean(contentJustification || orientation) || isTextAlign(align),
  migrate({ contentJustification, orientation, align, ...attributes }) {
    const side = isTextAlign(align) ? align : undefined;
    const justifyContent = contentJustification ?? side;
    const layout = {
      type: 'flex',
      ...(justifyContent && { justifyContent }),
      ...(!side && { orientation: orientation ?? 'horizontal' }),
    };
    return {
      ...attributes,
      align: side ? undefined : align,
      layout: attributes.layout ?? (justifyContent || orientation ? layout : undefined),
    };
  },
  save({ attributes: { contentJustification, orientation } }) {
    const className = classNames(
      contentJustification && `is-content-justification-${contentJustification}`,
      orientation === 'vertical' && 'is-vertical',
    );
    return (
      <div {...getSaveProps({ className })}>
        <InnerBlocksContent />
      </div>
    );
  },
};

export const deprecated = [withoutLayout];
