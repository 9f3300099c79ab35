'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { useIsReadOnly } from '../../editor/context.js';
import { RichText, useBlockProps } from '../../editor/index.js';
import { __ } from '../../i18n/index.js';
import { deferred } from '../deferred.js';
import { safeProps } from '../safe-props.js';
import { getSearchAppearance, LENS, type SearchAttributes } from './appearance.js';

const SearchSettings = /* @__PURE__ */ deferred('SearchSettings');

const FORMATS = ['core/bold', 'core/italic'];

export function SearchEdit({ attributes, setAttributes, isSelected }: BlockEditProps<SearchAttributes>) {
  const { label, showLabel, placeholder, buttonText, buttonUseIcon } = attributes;
  const look = getSearchAppearance(attributes);
  const isReadOnly = useIsReadOnly();
  const words = { placeholder: __('Search', 'quoin'), allowedFormats: FORMATS, disableLineBreaks: true };
  return (
    <div {...useBlockProps(look.form)}>
      {showLabel && (
        <RichText
          {...safeProps(look.label)}
          {...words}
          identifier="label"
          label={__('Search label', 'quoin')}
          value={label}
          onChange={(html) => setAttributes({ label: html })}
        />
      )}
      <div {...safeProps(look.row)} data-media="">
        <input
          {...safeProps(look.input)}
          aria-label={__('Placeholder text', 'quoin')}
          placeholder={isReadOnly ? undefined : __('Placeholder, if any…', 'quoin')}
          autoComplete="off"
          readOnly={isReadOnly}
          value={placeholder}
          onChange={({ target }) => setAttributes({ placeholder: target.value })}
        />
        {look.button &&
          (buttonUseIcon ? (
            <span {...safeProps(look.button)}>
              <svg width="24" height="24" viewBox="0 0 24 24" aria-hidden="true">
                <path d={LENS} fill="none" stroke="currentColor" strokeWidth="2" strokeLinecap="round" />
              </svg>
            </span>
          ) : (
            <RichText
              {...safeProps(look.button)}
              {...words}
              identifier="buttonText"
              label={__('Button text', 'quoin')}
              value={buttonText}
              onChange={(html) => setAttributes({ buttonText: html })}
            />
          ))}
      </div>
      {isSelected && <SearchSettings attributes={attributes} setAttributes={setAttributes} />}
    </div>
  );
}
