'use client';

import { forwardRef, useRef, type InputHTMLAttributes } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { classNames, flag } from '../class-names.js';

export interface ChoiceInputProps extends InputHTMLAttributes<HTMLInputElement> {
  checked: boolean;
  indeterminate?: boolean;
}

/** A checkbox or radio button that shows what its props say, whatever a click or a form's reset did to it. */
export const ChoiceInput = /* @__PURE__ */ forwardRef<HTMLInputElement, ChoiceInputProps>(
  function ChoiceInput({ indeterminate = false, className, onChange, ...rest }, ref) {
    const inputRef = useRef<HTMLInputElement>(null);
    useClientLayoutEffect(() => {
      if (!inputRef.current) return;
      inputRef.current.indeterminate = indeterminate;
      // A reset returns to the default behind React's back, so the default follows the state.
      inputRef.current.defaultChecked = rest.checked;
    });
    return (
      <input
        {...rest}
        ref={useMergeRefs([ref, inputRef])}
        className={classNames('quoin-focusable', className)}
        // A rule with `:indeterminate` would have every radio of a group styled again at each change, as React resets them.
        data-indeterminate={flag(indeterminate)}
        onChange={(event) => {
          // A click clears this, and the owner may not render again.
          event.target.indeterminate = indeterminate;
          onChange?.(event);
        }}
      />
    );
  },
);
