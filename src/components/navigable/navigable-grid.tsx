'use client';
import { forwardRef, type AriaRole } from 'react';
import { moveInGrid } from '../../a11y/grid-movement.js';
import type { NameProps } from '../accessible-name.js';
import { Navigable, type NavigationProps } from './navigable.js';

interface OwnProps extends NavigationProps {
  /** The grid's name. Required, unless `aria-label` or `aria-labelledby` gives it. */
  label?: string;
  /** Whether a step past one edge comes round to the other. Default: false. */
  cycle?: boolean;
  /** The ARIA role. For a choice among the items, use "listbox" and give them the role `option`. Default: "group". */
  role?: AriaRole;
}

export type NavigableGridProps = OwnProps & NameProps;

/**
 * One tab stop whose items are moved through in two dimensions. Wrap the items with your own CSS: rows and columns
 * are measured at each key, so they follow the layout, a short last row included.
 */
export const NavigableGrid = /* @__PURE__ */ forwardRef<HTMLDivElement, NavigableGridProps>(
  function NavigableGrid({ label, cycle = false, role = 'group', ...rest }, ref) {
    return (
      <Navigable
        aria-label={label}
        {...rest}
        ref={ref}
        role={role}
        cycle={cycle}
        widget="NavigableGrid"
        move={(event, locate) => (event.altKey ? undefined : moveInGrid(event, locate(), cycle))}
      />
    );
  },
);
