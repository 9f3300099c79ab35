import { forwardRef, type HTMLAttributes } from 'react';
import { classNames } from '../class-names.js';
import { wrapText } from '../wrap-text.js';

export type HeadingLevel = 1 | 2 | 3 | 4 | 5 | 6;

export interface PanelHeaderProps extends HTMLAttributes<HTMLDivElement> {
  /** Its heading. */
  label?: string;
  /** The level of that heading. Default: 2. */
  headingLevel?: HeadingLevel;
}

/** The top of a `Panel`, for when its heading has controls beside it. For a heading alone, give the panel a `header`. */
export const PanelHeader = /* @__PURE__ */ forwardRef<HTMLDivElement, PanelHeaderProps>(function PanelHeader(
  { label, headingLevel = 2, className, children, ...rest },
  ref,
) {
  const Heading = `h${headingLevel}` as const;
  return (
    <div {...rest} ref={ref} className={classNames('quoin-panel__header', className)}>
      {label && <Heading className="quoin-panel__heading">{label}</Heading>}
      {wrapText(children)}
    </div>
  );
});
