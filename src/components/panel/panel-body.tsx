'use client';
import { ChevronDown } from 'lucide-react';
import {
  forwardRef,
  useEffect,
  useId,
  useRef,
  type ButtonHTMLAttributes,
  type HTMLAttributes,
  type ReactNode,
} from 'react';
import { useFocusReturn } from '../../a11y/focus-return.js';
import { classNames, flag } from '../class-names.js';
import { Icon, type IconSource } from '../icon/icon.js';
import { useControllable } from '../use-controllable.js';
import { wrapMixedText, wrapText } from '../wrap-text.js';
import type { HeadingLevel } from './panel-header.js';

export interface PanelBodyProps extends Omit<HTMLAttributes<HTMLDivElement>, 'onToggle' | 'children'> {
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
  /** Whether it scrolls into view when the user opens it. Default: true. */
  scrollAfterOpen?: boolean;
  /** Its content, or a function that gives that whether it is open or closed. */
  children?: ReactNode | ((state: { opened: boolean }) => ReactNode);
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
    scrollAfterOpen = true,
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
  const opens = isOpen || !title;
  const content = typeof children === 'function' ? children({ opened: opens }) : opens && children;
  const wasPressed = useRef(false);
  useEffect(() => {
    // Only after a press: a section that its owner opens must not move the page.
    if (isOpen && wasPressed.current && scrollAfterOpen)
      toggleRef.current?.closest('.quoin-panel__body')?.scrollIntoView?.({ block: 'nearest' });
    wasPressed.current = false;
  }, [isOpen, scrollAfterOpen]);
  const Heading = `h${headingLevel}` as const;

  return (
    <div
      {...rest}
      ref={ref}
      className={classNames('quoin-ui quoin-panel__body', className)}
      data-open={flag(opens)}
    >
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
              if (event.defaultPrevented) return;
              wasPressed.current = true;
              setOpen(!isOpen);
            }}
          >
            {icon && <Icon icon={icon} />}
            {wrapText(title)}
            <Icon icon={ChevronDown} className="quoin-panel__chevron" />
          </button>
        </Heading>
      )}
      {!opens && !content && <div id={contentId} hidden />}
      {(opens || Boolean(content)) && (
        <div ref={contentRef} id={contentId} className="quoin-panel__content">
          {wrapMixedText(content)}
        </div>
      )}
    </div>
  );
});
