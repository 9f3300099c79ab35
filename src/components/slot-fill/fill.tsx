'use client';
import { useId, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { renderFill, type FillContent, type FillProps, type SlotName } from './fill-registry.js';
import { useSlotState } from './slot-fill-provider.js';

export interface FillComponentProps<Props = FillProps> {
  /** The name of the slot to show in. */
  name: SlotName;
  /** What to show, or a function that makes it from the slot's `fillProps`. */
  children?: FillContent<Props>;
}

/** Shows its children in the `Slot` of the same name, wherever that is. Fills appear in the order that they mounted. */
export function Fill({ name, children }: FillComponentProps): ReactNode {
  const [registry, portal] = useSlotState(name, 'portal');
  const id = useId();

  useClientLayoutEffect(() => {
    registry.update(name, ({ fills }) => ({ fills: new Map(fills).set(id, children) }));
  }, [registry, name, id, children]);

  // Apart from the effect above, so that new children keep the fill's place.
  useClientLayoutEffect(
    () => () =>
      registry.update(name, ({ fills }) => ({
        fills: new Map([...fills].filter(([other]) => other !== id)),
      })),
    [registry, name, id],
  );

  return portal ? createPortal(renderFill(children, portal.fillProps), portal.element) : null;
}
