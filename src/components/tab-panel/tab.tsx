'use client';
import { memo, useRef } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { classNames, flag } from '../class-names.js';
import { Icon, type IconSource } from '../icon/icon.js';
import { useTooltip } from '../tooltip/use-tooltip.js';

/** Scrolls only the list, unlike `scrollIntoView`, and far enough to show that more tabs follow. */
export function reveal(tab: Element | null | undefined): void {
  const list = tab?.parentElement;
  if (!tab || !list) return;
  const [inner, outer] = [tab.getBoundingClientRect(), list.getBoundingClientRect()];
  const peek = Math.min(32, (outer.width - inner.width) / 2);
  list.scrollLeft +=
    Math.min(inner.left - peek - outer.left, 0) || Math.max(inner.right + peek - outer.right, 0);
}

interface TabProps {
  panelId: string;
  index: number;
  title: string;
  icon?: IconSource;
  showsLabel?: boolean;
  disabled?: boolean;
  isSelected: boolean;
  className: string;
  onSelect: { readonly current: (index: number) => void };
}

/** One tab's button. A change of tab renders only the two that it bears on. */
export const Tab = /* @__PURE__ */ memo(function Tab({
  panelId,
  index,
  title,
  icon,
  showsLabel,
  disabled,
  isSelected,
  className,
  onSelect,
}: TabProps) {
  const ref = useRef<HTMLButtonElement>(null);
  const isMounted = useRef(false);
  useClientLayoutEffect(() => {
    // A new list starts at its first tab, and measuring would lay out the page early.
    if (isSelected && (isMounted.current || ref.current?.previousSibling)) reveal(ref.current);
    isMounted.current = true;
  }, [isSelected]);
  const isIconOnly = icon && !showsLabel;
  const name = isIconOnly ? title : undefined;
  const own = { 'aria-label': name, onClick: () => onSelect.current(index) };
  // A tablist may hold only tabs, and the tooltip just repeats the name.
  const [added, tooltip] = useTooltip({ text: name, 'aria-hidden': true }, own);
  return (
    <>
      <button
        ref={ref}
        type="button"
        role="tab"
        id={`${panelId}-${index}`}
        aria-selected={isSelected}
        data-selected={flag(isSelected)}
        data-disabled={flag(disabled)}
        aria-controls={isSelected ? panelId : undefined}
        aria-disabled={disabled || undefined}
        className={classNames('quoin-ui quoin-focusable quoin-tab-panel__tab', className)}
        {...own}
        {...added}
      >
        {icon ? (
          <>
            <Icon icon={icon} />
            {!isIconOnly && <span>{title}</span>}
          </>
        ) : (
          title
        )}
      </button>
      {tooltip}
    </>
  );
});
