'use client';
import { ChevronDown } from 'lucide-react';
import { forwardRef, useId, useRef, type ButtonHTMLAttributes, type HTMLAttributes } from 'react';
import { useFocusReturn } from '../../a11y/focus-return.js';
import { classNames } from '../class-names.js';
import { Icon, type IconSource } from '../icon/icon.js';
import { useControllable } from '../use-controllable.js';
import { wrapMixedText, wrapText } from '../wrap-text.js';
import type { HeadingLevel } from './panel.js';

export interface PanelBodyProps extends Omit<HTMLAttributes<HTMLDivElement>, 'onToggle'> {
  /** Its heading, which opens and closes it. With none, it is always open. */
  title?: string;
  /** The level of the heading. Default: 2. */
  headingLevel?: HeadingLevel;
  /** An icon before the title. */
  icon?: IconSource;
  /** Whether it is open, if the owner controls that. */
  opened?: boolean;
  /** Whether it is open at first. Default: true. */
  initialOpen?: boolean;
  /** Called with the state that the user asked for. */
  onToggle?: (opened: boolean) => void;
  /** Props for the heading's button. */
  buttonProps?: ButtonHTMLAttributes<HTMLButtonElement>;
}

/** A section that its heading opens and closes, in a `Panel` or alone. Its content is mounted only while it is open. */
export const PanelBody = /* @__PURE__ */ forwardRef<HTMLDivElement, PanelBodyProps>(function PanelBody(
  {
    title,
    headingLevel = 2,
    icon,
    opened,
    initialOpen = true,
    onToggle,
    buttonProps,
    className,
    children,
    ...rest
  },
  ref,
) {
  const contentId = useId();
  const toggleRef = useRef<HTMLButtonElement>(null);
  const contentRef = useFocusReturn(() => toggleRef.current?.focus());
  const [isOpen, setOpen] = useControllable(opened, initialOpen, onToggle);
  const Heading = `h${headingLevel}` as const;

  return (
    <div {...rest} ref={ref} className={classNames('quoin-ui quoin-panel__body', className)}>
      {title && (
        <Heading className="quoin-panel__title">
          <button
            type="button"
            {...buttonProps}
            ref={toggleRef}
            aria-expanded={isOpen}
            aria-controls={contentId}
            className={classNames('quoin-ui quoin-focusable quoin-panel__toggle', buttonProps?.className)}
            onClick={(event) => {
              buttonProps?.onClick?.(event);
              if (!event.defaultPrevented) setOpen(!isOpen);
            }}
          >
            {icon && <Icon icon={icon} />}
            {wrapText(title)}
            <Icon icon={ChevronDown} className="quoin-panel__chevron" />
          </button>
        </Heading>
      )}
      {!isOpen && title && <div id={contentId} hidden />}
      {(isOpen || !title) && (
        <div ref={contentRef} id={contentId} className="quoin-panel__content">
          {wrapMixedText(children)}
        </div>
      )}
    </div>
  );
});
