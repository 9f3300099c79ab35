'use client';

import { Search, X } from 'lucide-react';
import { forwardRef, useRef, type KeyboardEvent } from 'react';
import { speak } from '../../a11y/speak.js';
import { isUnhandledEscape } from '../../a11y/unhandled-escape.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { InputField, type InputFieldProps } from '../base-control/input-field.js';
import { useFieldValue } from '../base-control/use-field-value.js';
import { useKeptCaret } from '../base-control/use-kept-caret.js';
import { useRegisterCheck } from '../base-control/use-register-check.js';
import { Button } from '../button/button.js';
import { classNames } from '../class-names.js';
import { Icon } from '../icon/icon.js';

export interface SearchControlProps extends Omit<
  InputFieldProps,
  'value' | 'defaultValue' | 'onChange' | 'type' | 'prefix'
> {
  /** The query, if the owner keeps it. */
  value?: string;
  /** The query at first, and after its form is reset. Default: the first `value`, or `''`. */
  defaultValue?: string;
  /** Called with the query at each edit, and with `''` when it is cleared. */
  onChange?: (value: string) => void;
  /** Keeps the label for screen readers only. Default: `true`. */
  hideLabelFromVision?: boolean;
  /** Shown while it is empty. Default: "Search". */
  placeholder?: string;
}

/**
 * A field for a query, which a button or Escape clears. Once it is empty, Escape is left to the dialog or popover
 * around it. The ref and any other props go to its `<input>`.
 */
export const SearchControl = /* @__PURE__ */ forwardRef<HTMLInputElement, SearchControlProps>(
  function SearchControl(
    { value, defaultValue, onChange, hideLabelFromVision = true, className, onKeyDown, ...rest },
    ref,
  ) {
    const { __ } = useI18n();
    useRegisterCheck(onChange);
    const inputRef = useRef<HTMLInputElement>(null);
    const [query, setQuery] = useFieldValue(inputRef, { value, defaultValue, onChange }, '');
    const noteCaret = useKeptCaret(inputRef, value);
    const canClear = Boolean(query) && !rest.disabled && !rest.readOnly;

    function handleKeyDown(event: KeyboardEvent<HTMLInputElement>) {
      onKeyDown?.(event);
      if (!canClear || !isUnhandledEscape(event)) return;
      event.preventDefault();
      setQuery('');
      speak(__('Cleared', 'quoin'));
    }

    return (
      <InputField
        autoComplete="off"
        placeholder={__('Search', 'quoin')}
        {...rest}
        ref={useMergeRefs([ref, inputRef])}
        type="search"
        hideLabelFromVision={hideLabelFromVision}
        className={classNames('quoin-search', className)}
        value={query}
        onChange={(event) => {
          noteCaret();
          setQuery(event.target.value);
        }}
        onKeyDown={handleKeyDown}
      >
        <Icon icon={Search} size={16} className="quoin-search__icon" />
        {canClear && (
          <Button
            icon={X}
            size="small"
            label={__('Clear search', 'quoin')}
            className="quoin-search__clear"
            onClick={() => {
              inputRef.current?.focus();
              setQuery('');
            }}
          />
        )}
      </InputField>
    );
  },
);
