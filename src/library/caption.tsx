'use client';
import { useRef, useState } from 'react';
import { useClientLayoutEffect } from '../a11y/use-client-layout-effect.js';
import { BlockControls, RichText } from '../editor/index.js';
import { __ } from '../i18n/index.js';
import { ToolbarButton } from '../index.js';
import { Captions } from './icons.js';

interface CaptionProps {
  /** The block's `caption` attribute. */
  value: string | undefined;
  onChange: (caption: string) => void;
  /** The field's name, such as "Image caption". */
  label: string;
  /** The block's `isSelected`. */
  isSelected: boolean;
  /** Whether the toolbar has the button that adds and removes it. Default: true. */
  showToolbarButton?: boolean;
  /** Default: `wp-element-caption`. */
  className?: string;
}

/** A block's `figcaption`, which is there only once it has text or is asked for in the toolbar. */
export function Caption({
  value,
  onChange,
  label,
  isSelected,
  showToolbarButton = true,
  className = 'wp-element-caption',
}: CaptionProps) {
  const field = useRef<HTMLElement>(null);

  // An emptied caption stays for as long as its block is selected, since the caret is in it.
  const [isWanted, setIsWanted] = useState(Boolean(value));
  const isShown = Boolean(value) || (isWanted && isSelected);
  if (isShown !== isWanted) setIsWanted(isShown);

  const isAdding = useRef(false);
  useClientLayoutEffect(() => {
    if (isShown && isAdding.current) field.current?.focus();
    isAdding.current = false;
  }, [isShown]);

  function add() {
    isAdding.current = true;
    setIsWanted(true);
  }

  function remove() {
    if (value) onChange('');
    setIsWanted(false);
  }

  return (
    <>
      {isShown && (
        <RichText
          ref={field}
          identifier="caption"
          tagName="figcaption"
          className={className}
          label={label}
          placeholder={__('Write a caption…', 'quoin')}
          value={value}
          onChange={(html) => onChange(html)}
          onRemove={remove}
          disableLineBreaks
        />
      )}
      {showToolbarButton && (
        <BlockControls group="other">
          <ToolbarButton
            icon={Captions}
            label={__('Caption', 'quoin')}
            isPressed={isShown}
            onClick={isShown ? remove : add}
          />
        </BlockControls>
      )}
    </>
  );
}
