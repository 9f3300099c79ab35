'use client';
import { memo, useRef } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { classNames } from '../class-names.js';
import { Icon, type IconSource } from '../icon/icon.js';
import { Tooltip } from '../tooltip/tooltip.js';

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
  useClientLayoutEffect(() => reveal(isSelected ? ref.current : null), [isSelected]);
  const isIconOnly = icon && !showsLabel;
  return (
    // A tablist may hold only tabs, and the tooltip just repeats the name.
    <Tooltip text={isIconOnly ? title : undefined} aria-hidden>
      <button
        ref={ref}
        type="button"
        role="tab"
        id={`${panelId}-${index}`}
        aria-label={isIconOnly ? title : undefined}
        aria-selected={isSelected}
        aria-controls={isSelected ? panelId : undefined}
        aria-disabled={disabled || undefined}
        className={classNames('quoin-ui quoin-focusable quoin-tab-panel__tab', className)}
        onClick={() => onSelect.current(index)}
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
    </Tooltip>
  );
});
