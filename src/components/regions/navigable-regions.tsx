'use client';
import { forwardRef, useImperativeHandle, useRef, useState, type Ref, type RefObject } from 'react';
import { activeElementNear } from '../../a11y/active-element.js';
import { canFocus, isOwnedBy, isVisible, stepFrom } from '../../a11y/focus-order.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { ShortcutScope, type ShortcutScopeProps } from '../shortcuts/shortcut-scope.js';
import { useShortcut } from '../shortcuts/use-shortcut.js';

export interface NavigableRegionsProps extends ShortcutScopeProps {
  /** Receives `cycle(step)`, which moves focus as the keys do. Default: none. */
  handleRef?: Ref<{ cycle(step: 1 | -1): void }>;
}

const REGION = '.quoin-region';

/** Where focus last was in each region. */
type Places = WeakMap<Element, HTMLElement>;

interface RegionKeysProps extends Pick<NavigableRegionsProps, 'handleRef'> {
  scope: RefObject<HTMLElement | null>;
  places: Places;
}

function RegionKeys({ scope, places, handleRef }: RegionKeysProps) {
  const { __ } = useI18n();
  useImperativeHandle(handleRef, () => ({ cycle }));
  function cycle(step: 1 | -1) {
    const container = scope.current;
    if (!container) return;
    const regions = [...container.querySelectorAll<HTMLElement>(REGION)].filter(
      (region) => isOwnedBy(container, region) && isVisible(region),
    );
    const next = stepFrom(regions, activeElementNear(container) ?? container, step, true);
    const place = next && places.get(next);
    (place && canFocus(place) ? place : next)?.focus(ringAfterKey());
  }
  useShortcut(
    { id: 'next-region', label: __('Go to the next region', 'quoin'), keys: ['F6', 'Ctrl+`'] },
    () => cycle(1),
  );
  useShortcut(
    {
      id: 'previous-region',
      label: __('Go to the previous region', 'quoin'),
      keys: ['Shift+F6', 'Ctrl+Shift+`'],
    },
    () => cycle(-1),
  );
  return null;
}

/**
 * Lets F6 and Ctrl+` cycle through the `Region`s inside it. Coming back to a region puts focus where it last was
 * there. It is a `ShortcutScope`, whose `bindings` know the keys as `next-region` and `previous-region`.
 */
export const NavigableRegions = /* @__PURE__ */ forwardRef<HTMLDivElement, NavigableRegionsProps>(
  function NavigableRegions({ children, handleRef, onFocus, ...rest }, forwardedRef) {
    const ref = useRef<HTMLDivElement>(null);
    const [places] = useState<Places>(() => new WeakMap());
    return (
      <ShortcutScope
        {...rest}
        ref={useMergeRefs([ref, forwardedRef])}
        onFocus={(event) => {
          onFocus?.(event);
          const region = event.target.closest(REGION);
          if (region && isOwnedBy(region, event.target)) places.set(region, event.target);
        }}
      >
        <RegionKeys scope={ref} places={places} handleRef={handleRef} />
        {children}
      </ShortcutScope>
    );
  },
);
