'use client';
import { forwardRef, useId, useRef, useState, type HTMLAttributes, type ReactNode } from 'react';
import { findCandidates } from '../../a11y/focus-order.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { classNames } from '../class-names.js';
import type { PopoverOptions, PopoverProps } from '../popover/popover.js';
import { useControllable } from '../use-controllable.js';
import { BUTTON, markOpener, Trigger } from './trigger.js';

interface DropdownState {
  /** Whether the content is showing. */
  isOpen: boolean;
  /** Opens it, or closes it if it is open. */
  onToggle: () => void;
  /** Closes it. */
  onClose: () => void;
}

interface DropdownOptions extends Omit<HTMLAttributes<HTMLDivElement>, 'onToggle' | 'children'> {
  /** Renders the button. Give it `onClick={onToggle}`; its ARIA state is set for you. */
  renderToggle?: (state: DropdownState) => ReactNode;
  /** The button itself, in place of `renderToggle`. It needs no handler, so a Server Component can pass it. */
  trigger?: ReactNode;
  /** Renders what the popover holds. */
  renderContent?: (state: DropdownState) => ReactNode;
  /** What the popover holds, in place of `renderContent`. */
  children?: ReactNode;
  /** The popover's name. Default: the button's. */
  label?: string;
  /** Whether it is open, if you control that. */
  open?: boolean;
  /** Whether it starts open. Default: false. */
  defaultOpen?: boolean;
  /** Called with whether it is about to be open. */
  onToggle?: (willOpen: boolean) => void;
  /** Called when it closes. */
  onClose?: () => void;
  /** What takes focus as it opens: its first control, the popover (true) or nothing (false). Default: "firstElement". */
  focusOnMount?: 'firstElement' | boolean;
  /** Has the popover fill a window that is narrower than 782 px. Default: false. */
  expandOnMobile?: boolean;
  /** The popover's heading while it fills the window. */
  headerTitle?: string;
  /** A class for the popover. */
  contentClassName?: string;
  /** More props for the popover, such as `placement`. */
  popoverProps?: PopoverOptions;
}

function findToggle(wrapper: HTMLElement | null): HTMLElement | undefined {
  if (!wrapper) return undefined;
  // A trigger's button is known without asking what is showing, which has the browser work out styles early.
  return (
    wrapper.querySelector<HTMLElement>(`:scope > .quoin-trigger :is(${BUTTON})`) ??
    findCandidates(wrapper).at(-1)
  );
}

export type DropdownProps = DropdownOptions &
  (Required<Pick<DropdownOptions, 'renderToggle'>> | { trigger: NonNullable<ReactNode> });

/** Makes a dropdown round a popover, so that the editor can give it one that is fetched on demand. */
export const dropdownWith = (Popover: (props: PopoverProps) => ReactNode) =>
  forwardRef<HTMLDivElement, DropdownProps>(function Dropdown(
    {
      renderToggle,
      trigger,
      renderContent,
      children,
      label,
      open,
      defaultOpen = false,
      onToggle,
      onClose,
      focusOnMount,
      expandOnMobile,
      headerTitle,
      contentClassName,
      popoverProps,
      className,
      ...rest
    },
    forwardedRef,
  ) {
    const ref = useRef<HTMLDivElement>(null);
    const [toggle, setToggle] = useState<HTMLElement>();
    const [isOpen, setOpen] = useControllable(open, defaultOpen, (willOpen) => {
      onToggle?.(willOpen);
      if (!willOpen) onClose?.();
    });
    const id = useId();
    const popoverId = popoverProps?.id ?? `${id}popover`;

    // The button is whatever the owner rendered, so it is found and wired in the DOM.
    useClientLayoutEffect(() => {
      const button = findToggle(ref.current);
      if (!button) return;
      // A closed one does not wait for its button, which would be a second render for each row of a list.
      if (isOpen) setToggle(button);
      button.id ||= id;
      markOpener(button, isOpen, popoverId);
    }, [renderToggle, trigger, isOpen, id, popoverId]);

    const state: DropdownState = {
      isOpen,
      onToggle() {
        // Safari does not focus a button on click, and the popover returns focus to whatever had it.
        const button = findToggle(ref.current);
        if (!isOpen) button?.focus({ preventScroll: true });
        setToggle(button);
        setOpen(!isOpen);
      },
      onClose: () => isOpen && setOpen(false),
    };
    const name = label ?? popoverProps?.label ?? popoverProps?.['aria-label'];

    return (
      <div
        {...rest}
        ref={useMergeRefs([ref, forwardedRef])}
        className={classNames('quoin-dropdown', className)}
      >
        {renderToggle ? renderToggle(state) : <Trigger onPress={state.onToggle}>{trigger}</Trigger>}
        {isOpen && toggle && (
          <Popover
            anchor={toggle}
            {...{ focusOnMount, expandOnMobile, headerTitle }}
            {...(name ? { label: name } : { 'aria-labelledby': toggle.id })}
            {...popoverProps}
            id={popoverId}
            className={classNames(contentClassName, popoverProps?.className)}
            onClose={state.onClose}
          >
            {renderContent ? renderContent(state) : children}
          </Popover>
        )}
      </div>
    );
  });
