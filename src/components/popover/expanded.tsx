'use client';
import { useState, type RefObject } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useI18n } from '../../i18n/use-i18n.js';

/** Whether the window that an element is in has a phone's width, by WordPress's measure. False unless `isWanted`. */
export function useIsNarrow(ref: RefObject<Element | null>, isWanted = false): boolean {
  const [isNarrow, setNarrow] = useState(false);
  useClientLayoutEffect(() => {
    const query = isWanted && ref.current?.ownerDocument.defaultView?.matchMedia?.('(width < 782px)');
    if (!query) return;
    const update = () => setNarrow(query.matches);
    update();
    query.addEventListener('change', update);
    return () => query.removeEventListener('change', update);
  }, [ref, isWanted]);
  return isWanted && isNarrow;
}

/** The top of a popover that fills the window, where there is no outside to tap. */
export function ExpandedHeader({ title, onClose }: { title?: string; onClose?: () => void }) {
  const { __ } = useI18n();
  return (
    <div className="quoin-popover__header">
      <span>{title}</span>
      {onClose && (
        // A `Button` would bring tooltips into every popover's bundle.
        <button
          type="button"
          className="quoin-ui quoin-focusable quoin-button"
          data-variant="secondary"
          onClick={() => onClose()}
        >
          {__('Close', 'quoin')}
        </button>
      )}
    </div>
  );
}
