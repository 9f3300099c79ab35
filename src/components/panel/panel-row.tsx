import { forwardRef, type HTMLAttributes } from 'react';
import { classNames } from '../class-names.js';
import { wrapMixedText } from '../wrap-text.js';

export type PanelRowProps = HTMLAttributes<HTMLDivElement>;

/** A line of a `PanelBody`, with its children spread from one side to the other. */
export const PanelRow = /* @__PURE__ */ forwardRef<HTMLDivElement, PanelRowProps>(function PanelRow(
  { className, children, ...rest },
  ref,
) {
  return (
    <div {...rest} ref={ref} className={classNames('quoin-panel__row', className)}>
      {wrapMixedText(children)}
    </div>
  );
});
