'use client';
import { forwardRef, useId, type HTMLAttributes, type ReactNode } from 'react';
import { classNames, flag } from '../class-names.js';
import { Icon, type IconSource } from '../icon/icon.js';
import { wrapMixedText, wrapText } from '../wrap-text.js';

export interface PlaceholderProps extends HTMLAttributes<HTMLDivElement> {
  /** What belongs here. It names the group of controls. */
  label?: string;
  /** An icon before the label. */
  icon?: IconSource;
  /** What to do, or why there is nothing to show. It describes the group of controls. */
  instructions?: ReactNode;
  /** Notices to show above the controls. */
  notices?: ReactNode;
  /** A picture of what will be here, shown above the label. */
  preview?: ReactNode;
  /** Hatches its background, as a space that is kept for a picture. Default: false. */
  withIllustration?: boolean;
  /** Stacks the controls, in place of setting them in a row. Default: false. */
  isColumnLayout?: boolean;
}

/** Stands where content is still to come, says what belongs there, and holds the controls that supply it. */
export const Placeholder = /* @__PURE__ */ forwardRef<HTMLDivElement, PlaceholderProps>(function Placeholder(
  {
    label,
    icon,
    instructions,
    notices,
    preview,
    withIllustration,
    isColumnLayout,
    className,
    children,
    ...rest
  },
  ref,
) {
  const id = useId();
  const instructionsId = instructions ? `${id}-instructions` : undefined;
  return (
    <div
      {...(children && label
        ? { role: 'group', 'aria-labelledby': id, 'aria-describedby': instructionsId }
        : {})}
      {...rest}
      ref={ref}
      className={classNames('quoin-ui quoin-placeholder', className)}
      data-illustrated={flag(withIllustration)}
    >
      {preview && <div className="quoin-placeholder__preview">{wrapMixedText(preview)}</div>}
      {(icon || label) && (
        <div id={id} className="quoin-placeholder__label">
          {icon && <Icon icon={icon} />}
          {wrapText(label)}
        </div>
      )}
      {instructions && (
        <div id={instructionsId} className="quoin-placeholder__instructions">
          {wrapMixedText(instructions)}
        </div>
      )}
      {notices && <div className="quoin-placeholder__notices">{notices}</div>}
      {children && (
        <div className="quoin-placeholder__controls" data-column={flag(isColumnLayout)}>
          {wrapMixedText(children)}
        </div>
      )}
    </div>
  );
});
