'use client';
import { forwardRef, type HTMLAttributes, type KeyboardEvent } from 'react';
import { isField } from '../../a11y/caret-keys.js';
import type { NameProps } from '../accessible-name.js';
import { classNames } from '../class-names.js';
import { moveInLine } from '../navigable/line-movement.js';
import { hasModifier, Navigable, type Locate } from '../navigable/navigable.js';

interface OwnProps extends HTMLAttributes<HTMLDivElement> {
  /** The toolbar's name. Required, unless `aria-label` or `aria-labelledby` gives it. */
  label?: string;
  /** Which way the items run. Default: "horizontal". */
  orientation?: 'horizontal' | 'vertical';
  /** "unstyled" leaves out the frame, for a toolbar inside a bar of your own. Default: "default". */
  variant?: 'default' | 'unstyled';
  /** Makes Tab cycle between the groups and not leave. It needs `onEscape`, as the way out. Default: false. */
  tabBetweenGroups?: boolean;
  /** Called on Escape, unless that closes one of the toolbar's menus. Move focus out of the toolbar here. */
  onEscape?: (event: KeyboardEvent<HTMLDivElement>) => void;
}

export type ToolbarProps = OwnProps & NameProps;

/** The first item of the next or the previous group. A run of items outside any group counts as a group. */
function adjacentGroup(locate: Locate, backwards: boolean): number | HTMLElement | undefined {
  const { stops: list, current } = locate();
  const step = backwards ? -1 : 1;
  // Arrows cannot leave a field, so from one Tab goes to its neighbour.
  if (current && isField(current)) return step;
  const stops = [...list.walk(undefined, 1)];
  const index = current ? stops.indexOf(current) : -1;
  const groups = stops.map((stop) => stop.closest('.quoin-toolbar-group'));
  const starts = stops.flatMap((_stop, at) => (at === 0 || groups[at] !== groups[at - 1] ? [at] : []));
  const group = starts.findLastIndex((start) => start <= index);
  return stops[starts.at((group + step) % starts.length) ?? 0];
}

/**
 * A row of controls that is one tab stop and remembers its place. Any focusable child is an item, with no `tabIndex`
 * needed. If the focused item is removed or disabled, its neighbour takes focus. Calling `focus()` on the toolbar
 * focuses the remembered item.
 */
export const Toolbar = /* @__PURE__ */ forwardRef<HTMLDivElement, ToolbarProps>(function Toolbar(
  { label, orientation = 'horizontal', variant = 'default', tabBetweenGroups, onEscape, className, ...rest },
  ref,
) {
  function move(event: KeyboardEvent<HTMLDivElement>, locate: Locate) {
    if (event.key === 'Escape' && onEscape) {
      onEscape(event);
      return 0;
    }
    if (event.key === 'Tab' && tabBetweenGroups && !hasModifier(event))
      return adjacentGroup(locate, event.shiftKey);
    return moveInLine(event, locate, orientation);
  }

  return (
    <Navigable
      aria-label={label}
      tabIndex={-1}
      {...rest}
      ref={ref}
      role="toolbar"
      aria-orientation={orientation}
      data-orientation={orientation}
      data-variant={variant}
      className={classNames('quoin-ui quoin-focusable quoin-toolbar', className)}
      widget="Toolbar"
      move={move}
    />
  );
});
