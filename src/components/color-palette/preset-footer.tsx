'use client';

import type { ReactNode } from 'react';
import { useI18n } from '../../i18n/use-i18n.js';
import { Button } from '../button/button.js';
import { ColorIndicator } from '../color-indicator/color-indicator.js';

interface PresetFooterProps {
  /** An id for the value's name. */
  id?: string;
  /** The id of the field's label. */
  labelId: string;
  paint: string;
  name: string;
  clearable: boolean;
  /** Absent while there is nothing to clear. */
  onClear: (() => void) | undefined;
  /** More buttons. */
  children?: ReactNode;
}

/** Shows and names the value of a field with presets, and clears it. */
export function PresetFooter({ id, labelId, paint, name, clearable, onClear, children }: PresetFooterProps) {
  const { __ } = useI18n();
  return (
    <div className="quoin-color-palette__footer">
      <span id={id} className="quoin-color-palette__current">
        {paint && <ColorIndicator colorValue={paint} />}
        <span>{name}</span>
      </span>
      {children}
      {clearable && (
        <Button
          size="small"
          variant="tertiary"
          aria-describedby={labelId}
          disabled={!onClear}
          onClick={onClear}
        >
          {__('Clear', 'quoin')}
        </Button>
      )}
    </div>
  );
}
