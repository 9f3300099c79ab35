'use client';
import { forwardRef, useRef, useState, type FocusEvent, type KeyboardEvent } from 'react';
import { activeElementNear } from '../a11y/active-element.js';
import { useIsInDisabledFieldset } from '../a11y/disabled-fieldset.js';
import { matchesShortcut } from '../a11y/shortcut.js';
import { useMergeRefs } from '../a11y/use-merge-refs.js';
import { asEventOf } from '../components/base-control/whole-field.js';
import { classNames } from '../components/class-names.js';
import { RichTextField } from './field.js';
import { FormatToolbar } from './format-toolbar.js';
import { getFormatTypes } from './format-types.js';
import { allowedObjectsOf } from './object-selection.js';
import type { RichTextHandle, RichTextProps } from './types.js';
import { useFormText } from './use-form-text.js';

const TOOLBAR_SHORTCUT = 'Alt+F10';

/** A field with a toolbar of its own, which shows while it has focus. */
export const StandaloneField = /* @__PURE__ */ forwardRef<HTMLElement, RichTextProps>(
  function RichText(all, ref) {
    const own = useRef<HTMLElement>(null);
    const isDisabled = useIsInDisabledFieldset(own) || all.disabled;
    const [props, formParts] = useFormText(own, all);
    const { allowedFormats, className, onFocus, onBlur, onKeyDown } = props;
    const readOnly = isDisabled || props.readOnly;
    const handle = useRef<RichTextHandle>(null);
    const toolbar = useRef<HTMLDivElement>(null);
    // A new `tagName` is a new element, which the toolbar must follow.
    const [element, setElement] = useState<HTMLElement | null>(null);
    const [focused, setFocused] = useState<RichTextHandle | null>(null);
    const hasFormats = getFormatTypes().some(({ name }) => allowedFormats?.includes(name) ?? true);
    const hasToolbar = !readOnly && (hasFormats || allowedObjectsOf(props).length > 0);

    function handleBlur(event: FocusEvent<HTMLElement>) {
      const { target, relatedTarget } = event;
      if (relatedTarget === own.current || toolbar.current?.contains(relatedTarget)) return;
      onBlur?.(asEventOf(own.current, event));
      // When the whole window loses focus, it will come back to the same element.
      if (activeElementNear(target) !== target || target.ownerDocument.hasFocus()) setFocused(null);
    }

    function reachToolbar(event: KeyboardEvent<HTMLElement>) {
      onKeyDown?.(event);
      if (event.defaultPrevented || !toolbar.current || !matchesShortcut(event, TOOLBAR_SHORTCUT)) return;
      event.preventDefault();
      toolbar.current.focus();
    }

    return (
      <>
        <RichTextField
          aria-keyshortcuts={hasToolbar ? TOOLBAR_SHORTCUT : undefined}
          {...props}
          {...(isDisabled && { readOnly, 'aria-disabled': true, tabIndex: -1 })}
          ref={useMergeRefs([ref, own, focused ? setElement : undefined])}
          handleRef={handle}
          className={classNames('quoin-focusable quoin-rich-text-frame', className)}
          onFocus={(event) => {
            setFocused(handle.current);
            onFocus?.(event);
          }}
          onBlur={handleBlur}
          onKeyDown={reachToolbar}
        />
        {focused && hasToolbar && (
          <FormatToolbar field={focused} anchor={element} toolbarRef={toolbar} onBlur={handleBlur} />
        )}
        {formParts}
      </>
    );
  },
);
