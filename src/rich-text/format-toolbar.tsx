'use client';
import type { FocusEventHandler, RefObject } from 'react';
import { hasFocusWithin } from '../a11y/active-element.js';
import { useClientLayoutEffect } from '../a11y/use-client-layout-effect.js';
import { useMergeRefs } from '../a11y/use-merge-refs.js';
import { useAnchored } from '../components/popover/use-anchored.js';
import { Toolbar } from '../components/toolbar/toolbar.js';
import { useI18n } from '../i18n/use-i18n.js';
import { FormatButtons } from './format-buttons.js';
import type { RichTextHandle } from './types.js';

interface FormatToolbarProps {
  field: RichTextHandle;
  anchor: HTMLElement | null;
  toolbarRef: RefObject<HTMLDivElement | null>;
  onBlur: FocusEventHandler;
}

/** The toolbar of a field that stands alone. It is no `Popover`, which would take focus back to the field as it closed. */
export function FormatToolbar({ field, anchor, toolbarRef, onBlur }: FormatToolbarProps) {
  const { __ } = useI18n();
  // At the end, so that it does not cover a label above the field.
  const { ref, style } = useAnchored(anchor, 'top-end', 6);

  useClientLayoutEffect(() => {
    const toolbar = toolbarRef.current;
    return () => {
      if (toolbar && hasFocusWithin(toolbar)) queueMicrotask(() => field.focus());
    };
  }, [field, toolbarRef]);

  return (
    <Toolbar
      ref={useMergeRefs<HTMLDivElement>([toolbarRef, ref])}
      label={__('Formatting', 'quoin')}
      className="quoin-layer quoin-raised quoin-format-toolbar"
      style={style}
      onEscape={() => field.focus()}
      onBlur={onBlur}
    >
      <FormatButtons field={field} />
    </Toolbar>
  );
}
