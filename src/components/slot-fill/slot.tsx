'use client';
import { forwardRef, Fragment, useState, type ElementType, type HTMLAttributes, type ReactNode } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { renderFill, type FillProps, type SlotName } from './fill-registry.js';
import { useSlotState } from './slot-fill-provider.js';

export interface SlotProps<Props = FillProps> extends Omit<HTMLAttributes<HTMLElement>, 'children'> {
  /** The name that fills know it by. */
  name: SlotName;
  /** What to pass to each fill whose child is a function. */
  fillProps?: Props;
  /** Wraps the fills. It is given an empty list when there are none. Not for use with `bubblesVirtually`. */
  children?: (fills: ReactNode[]) => ReactNode;
  /** Renders an element that the fills are portalled into, so that each keeps its own context and React events. Default: false. */
  bubblesVirtually?: boolean;
  /** With `bubblesVirtually`: the element, which takes the ref and any other props. Default: "div". */
  as?: ElementType;
}

const noProps = {};

const PortalSlot = /* @__PURE__ */ forwardRef<HTMLElement, Omit<SlotProps, 'children'>>(function PortalSlot(
  { name, fillProps = noProps, as: Tag = 'div', ...rest },
  ref,
) {
  const [element, setElement] = useState<HTMLElement | null>(null);
  const [registry] = useSlotState(name, 'portal');
  useClientLayoutEffect(() => {
    if (!element) return;
    const portal = { element, fillProps };
    registry.update(name, () => ({ portal }));
    return () => registry.update(name, (state) => (state.portal === portal ? { portal: undefined } : {}));
  }, [registry, name, element, fillProps]);
  return <Tag {...rest} ref={useMergeRefs([setElement, ref])} />;
});

function InPlaceSlot({ name, fillProps = noProps, children }: SlotProps): ReactNode {
  const [, fills] = useSlotState(name, 'fills');
  const shown = [...fills].flatMap(([id, fill]) => {
    const content = renderFill(fill, fillProps);
    return content == null || content === false ? [] : <Fragment key={id}>{content}</Fragment>;
  });
  return children ? children(shown) : shown;
}

/**
 * A place that other parts of the app put things in, with a `Fill` of the same name. By default the fills become the
 * slot's own children, so that a toolbar or a menu around it treats them as its items. A server renders it empty.
 */
export const Slot = /* @__PURE__ */ forwardRef<HTMLElement, SlotProps>(function Slot(
  { bubblesVirtually, children, ...rest },
  ref,
) {
  return bubblesVirtually ? (
    <PortalSlot {...rest} ref={ref} />
  ) : (
    <InPlaceSlot {...rest}>{children}</InPlaceSlot>
  );
});
